import {collect, dateDay2, dateMonth2, dateYear, deeper, locateNested, renderBytes, renderStream, room, toText, wikiArgument, wikiCall, wikiExpr, wikiFrame, wikiLoop, wikiMoment, wikiNumber, wikiOwnLine, wikiPrint, wikiResultText, wikiSlots, wikiTimeError, wikiTrim, wikiUppercase, writeText} from "sigilate/runtime";
import {includeString as Cell, includeStream as Cell_stream} from "./Cell.wiki.js";
let constant;
function render(data, context, depth, slots) {
  let out = "";
  let frame;
  let found;
  let operand;
  let number;
  let time;
  let place = "1:1";
  try {
    frame = wikiFrame(data, context, "Template:Page");
    if (wikiArgument(frame, "name") ?? "") {
      {
        let text = "";
        {
          let text_2 = "";
          place = "1:19";
          if ((found = wikiLoop(frame, "Template:Cell")) !== undefined) {
            text_2 += wikiPrint(frame, found);
          } else {
            text_2 += Cell(wikiCall(frame, "Template:Cell", constant ??= wikiSlots([undefined]), [wikiOwnLine(wikiUppercase(wikiArgument(frame, "name") ?? "{{{name}}}"))], false), context, deeper(depth));
          }
          text += wikiTrim(text_2);
        }
        out += wikiOwnLine(text);
      }
    }
    place = "1:48";
    out = out + " " + wikiResultText((operand = wikiArgument(frame, "n") ?? "{{{n}}}", number = wikiNumber(operand) * 2, number === number ? number : wikiExpr(operand + " * 2"))) + " ";
    place = "1:71";
    out += toText(wikiTimeError(time = wikiMoment(frame, "2024-05-17", "")) ?? dateYear(time) + "-" + dateMonth2(time) + "-" + dateDay2(time));
    return out;
  } catch (thrown) {
    throw locateNested(thrown, place, "templates/Page.wiki");
  }
}
function template(data, context) {
  return render(data, context, 0);
}
function write(sink, at, data, context, depth, slots) {
  let view;
  let frame;
  let found;
  let operand;
  let number;
  let time;
  let place = "1:1";
  try {
    frame = wikiFrame(data, context, "Template:Page");
    if (wikiArgument(frame, "name") ?? "") {
      {
        let text = "";
        {
          let text_2 = "";
          place = "1:19";
          if ((found = wikiLoop(frame, "Template:Cell")) !== undefined) {
            text_2 += wikiPrint(frame, found);
          } else {
            text_2 += Cell(wikiCall(frame, "Template:Cell", constant ??= wikiSlots([undefined]), [wikiOwnLine(wikiUppercase(wikiArgument(frame, "name") ?? "{{{name}}}"))], false), context, deeper(depth));
          }
          text += wikiTrim(text_2);
        }
        at = writeText(sink, at, wikiOwnLine(text));
      }
    }
    place = "1:48";
    view = room(sink, at);
    view.setInt32(at, 32, true);
    at += 1;
    at = writeText(sink, at, wikiResultText((operand = wikiArgument(frame, "n") ?? "{{{n}}}", number = wikiNumber(operand) * 2, number === number ? number : wikiExpr(operand + " * 2"))));
    view = room(sink, at);
    view.setInt32(at, 32, true);
    at += 1;
    place = "1:71";
    at = writeText(sink, at, toText(wikiTimeError(time = wikiMoment(frame, "2024-05-17", "")) ?? dateYear(time) + "-" + dateMonth2(time) + "-" + dateDay2(time)));
    return at;
  } catch (thrown) {
    throw locateNested(thrown, place, "templates/Page.wiki");
  }
}
function bytes(data, context) {
  return renderBytes(write, data, context);
}
function* steps(data, context, depth, slots) {
  let out = "";
  let frame;
  let found;
  let operand;
  let number;
  let time;
  let place = "1:1";
  try {
    frame = wikiFrame(data, context, "Template:Page");
    if (wikiArgument(frame, "name") ?? "") {
      {
        let text = "";
        {
          let text_2 = "";
          place = "1:19";
          if ((found = wikiLoop(frame, "Template:Cell")) !== undefined) {
            text_2 += wikiPrint(frame, found);
          } else {
            text_2 += yield* collect(Cell_stream(wikiCall(frame, "Template:Cell", constant ??= wikiSlots([undefined]), [wikiOwnLine(wikiUppercase(wikiArgument(frame, "name") ?? "{{{name}}}"))], false), context, deeper(depth)));
          }
          text += wikiTrim(text_2);
        }
        out += wikiOwnLine(text);
      }
    }
    place = "1:48";
    out = out + " " + wikiResultText((operand = wikiArgument(frame, "n") ?? "{{{n}}}", number = wikiNumber(operand) * 2, number === number ? number : wikiExpr(operand + " * 2"))) + " ";
    place = "1:71";
    out += toText(wikiTimeError(time = wikiMoment(frame, "2024-05-17", "")) ?? dateYear(time) + "-" + dateMonth2(time) + "-" + dateDay2(time));
    yield out;
  } catch (thrown) {
    throw locateNested(thrown, place, "templates/Page.wiki");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context);
}
export {render as includeString, template as default, write as includeBytes, bytes, steps as includeStream, stream};
