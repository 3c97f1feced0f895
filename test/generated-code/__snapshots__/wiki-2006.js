import {locate, recordConstant, recordVerbatim, renderBytes, renderStream, streamTape, wikiExpr, wikiFrame, wikiMod, wikiNumber, wikiParameter, wikiResultText, wikiRound} from "sigilate/runtime";
const text = {
  text: "",
  address: 0
};
const text_2 = {
  text: "\n",
  address: 0
};
function render(data, context) {
  let out = "";
  let frame;
  let operand;
  let number;
  let position = "1:1";
  try {
    frame = wikiFrame(data, context, "Template:wiki-2006");
    out += wikiResultText((operand = wikiParameter(frame, "length"), number = wikiRound(wikiMod(wikiNumber(operand), 7), 1), number === number ? number : wikiExpr(operand + " mod 7 round 1", true)), true);
    out += "\n";
    return out;
  } catch (thrown) {
    throw locate(thrown, position, "wiki-2006.wiki");
  }
}
function write(tape, at, data, context) {
  let frame;
  let operand;
  let number;
  let position = "1:1";
  try {
    frame = wikiFrame(data, context, "Template:wiki-2006");
    at = recordVerbatim(tape, at, text, wikiResultText((operand = wikiParameter(frame, "length"), number = wikiRound(wikiMod(wikiNumber(operand), 7), 1), number === number ? number : wikiExpr(operand + " mod 7 round 1", true)), true));
    at = recordConstant(tape, at, text_2);
    return at;
  } catch (thrown) {
    throw locate(thrown, position, "wiki-2006.wiki");
  }
}
function bytes(data, context, borrower) {
  return renderBytes(write, data, context, borrower === bytes);
}
function* steps(data, context) {
  const tape = streamTape();
  let frame;
  let operand;
  let number;
  let position = "1:1";
  try {
    frame = wikiFrame(data, context, "Template:wiki-2006");
    tape.at = recordVerbatim(tape, tape.at, text, wikiResultText((operand = wikiParameter(frame, "length"), number = wikiRound(wikiMod(wikiNumber(operand), 7), 1), number === number ? number : wikiExpr(operand + " mod 7 round 1", true)), true));
    tape.at = recordConstant(tape, tape.at, text_2);
    return;
  } catch (thrown) {
    throw locate(thrown, position, "wiki-2006.wiki");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context);
}
export {render as includeString, render as default, write as includeBytes, bytes, steps as includeStream, stream};
