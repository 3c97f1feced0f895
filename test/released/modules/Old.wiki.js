import {locate, renderBytes, renderStream, wikiArgument, wikiExpr, wikiFrame, wikiNumber, wikiResultText, wikiRound, writeText} from "sigilate/runtime";
function render(data, context) {
  let out = "";
  let frame;
  let operand;
  let number;
  let place = "1:1";
  try {
    frame = wikiFrame(data, context, "Template:Old");
    out += wikiResultText((operand = wikiArgument(frame, "n") ?? "{{{n}}}", number = wikiRound(wikiNumber(operand), 0), number === number ? number : wikiExpr(operand + " round 0", true)), true);
    return out;
  } catch (thrown) {
    throw locate(thrown, place, "templates/Old.wiki");
  }
}
function write(sink, at, data, context) {
  let frame;
  let operand;
  let number;
  let place = "1:1";
  try {
    frame = wikiFrame(data, context, "Template:Old");
    at = writeText(sink, at, wikiResultText((operand = wikiArgument(frame, "n") ?? "{{{n}}}", number = wikiRound(wikiNumber(operand), 0), number === number ? number : wikiExpr(operand + " round 0", true)), true));
    return at;
  } catch (thrown) {
    throw locate(thrown, place, "templates/Old.wiki");
  }
}
function bytes(data, context) {
  return renderBytes(write, data, context);
}
function* steps(data, context) {
  let out = "";
  let frame;
  let operand;
  let number;
  let place = "1:1";
  try {
    frame = wikiFrame(data, context, "Template:Old");
    out += wikiResultText((operand = wikiArgument(frame, "n") ?? "{{{n}}}", number = wikiRound(wikiNumber(operand), 0), number === number ? number : wikiExpr(operand + " round 0", true)), true);
    yield out;
  } catch (thrown) {
    throw locate(thrown, place, "templates/Old.wiki");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context);
}
export {render as includeString, render as default, write as includeBytes, bytes, steps as includeStream, stream};
