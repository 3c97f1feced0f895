import {collect, locateNested, nextDepth, recordConstant, recordVerbatim, renderBytes, renderStream, streamTape, wikiArgumentOr, wikiCall, wikiCases, wikiChoose, wikiExpr, wikiFrame, wikiLoop, wikiNumber, wikiOwnLine, wikiParameter, wikiPrint, wikiResultText, wikiSlots, wikiTrim} from "sigilate/runtime";
import {includeString as Unnamed, includeStream as Unnamed_stream} from "./Unnamed.wiki";
let constant;
let constant_2;
const text_3 = {
  text: "'''",
  address: 0
};
const text_4 = {
  text: "",
  address: 0
};
const text_5 = {
  text: "\n",
  address: 0
};
const text_6 = {
  text: "unknown",
  address: 0
};
function render(data, context, depth, slots) {
  let out = "";
  let frame;
  let found;
  let choice;
  let operand;
  let number;
  let position = "1:1";
  try {
    frame = wikiFrame(data, context, "Template:wiki");
    if (wikiArgumentOr(frame, "name")) {
      position = "1:22";
      out = out + "'''" + wikiPrint(frame, wikiParameter(frame, "name"));
      out += "'''";
    } else {
      {
        let text = "";
        {
          let text_2 = "";
          position = "1:36";
          if ((found = wikiLoop(frame, "Template:Unnamed")) !== undefined) {
            text_2 += wikiPrint(frame, found);
          } else {
            text_2 += Unnamed(wikiCall(frame, "Template:Unnamed", constant ??= wikiSlots([undefined]), [wikiParameter(frame, "id")], false), context, nextDepth(depth));
          }
          text += wikiTrim(text_2);
        }
        out += wikiOwnLine(text);
      }
    }
    out += "\n";
    position = "2:1";
    choice = wikiChoose(constant_2 ??= wikiCases(["km", "#default"], [0, 1], -1), wikiParameter(frame, "unit"));
    if (choice < 0) {} else if (choice < 1) {
      position = "2:25";
      out += wikiResultText((operand = wikiParameter(frame, "length"), number = wikiNumber(operand) / 1000, number === number ? number : wikiExpr(operand + " / 1000")));
    } else {
      out += "unknown";
    }
    out += "\n";
    return out;
  } catch (thrown) {
    throw locateNested(thrown, position, "wiki.wiki");
  }
}
function template(data, context) {
  return render(data, context, 0);
}
function write(tape, at, data, context, depth, slots) {
  let frame;
  let found;
  let choice;
  let operand;
  let number;
  let position = "1:1";
  try {
    frame = wikiFrame(data, context, "Template:wiki");
    if (wikiArgumentOr(frame, "name")) {
      position = "1:22";
      at = recordVerbatim(tape, at, text_3, wikiPrint(frame, wikiParameter(frame, "name")));
      at = recordConstant(tape, at, text_3);
    } else {
      {
        let text = "";
        {
          let text_2 = "";
          position = "1:36";
          if ((found = wikiLoop(frame, "Template:Unnamed")) !== undefined) {
            text_2 += wikiPrint(frame, found);
          } else {
            text_2 += Unnamed(wikiCall(frame, "Template:Unnamed", constant ??= wikiSlots([undefined]), [wikiParameter(frame, "id")], false), context, nextDepth(depth));
          }
          text += wikiTrim(text_2);
        }
        at = recordVerbatim(tape, at, text_4, wikiOwnLine(text));
      }
    }
    at = recordConstant(tape, at, text_5);
    position = "2:1";
    choice = wikiChoose(constant_2 ??= wikiCases(["km", "#default"], [0, 1], -1), wikiParameter(frame, "unit"));
    if (choice < 0) {} else if (choice < 1) {
      position = "2:25";
      at = recordVerbatim(tape, at, text_4, wikiResultText((operand = wikiParameter(frame, "length"), number = wikiNumber(operand) / 1000, number === number ? number : wikiExpr(operand + " / 1000"))));
    } else {
      at = recordConstant(tape, at, text_6);
    }
    at = recordConstant(tape, at, text_5);
    return at;
  } catch (thrown) {
    throw locateNested(thrown, position, "wiki.wiki");
  }
}
function bytes(data, context, borrower) {
  return renderBytes(write, data, context, borrower === bytes);
}
function* steps(data, context, depth, slots) {
  const tape = streamTape();
  let frame;
  let found;
  let choice;
  let operand;
  let number;
  let position = "1:1";
  try {
    frame = wikiFrame(data, context, "Template:wiki");
    if (wikiArgumentOr(frame, "name")) {
      position = "1:22";
      tape.at = recordVerbatim(tape, tape.at, text_3, wikiPrint(frame, wikiParameter(frame, "name")));
      tape.at = recordConstant(tape, tape.at, text_3);
    } else {
      {
        let text = "";
        {
          let text_2 = "";
          position = "1:36";
          if ((found = wikiLoop(frame, "Template:Unnamed")) !== undefined) {
            text_2 += wikiPrint(frame, found);
          } else {
            text_2 += yield* collect(Unnamed_stream(wikiCall(frame, "Template:Unnamed", constant ??= wikiSlots([undefined]), [wikiParameter(frame, "id")], false), context, nextDepth(depth)));
          }
          text += wikiTrim(text_2);
        }
        tape.at = recordVerbatim(tape, tape.at, text_4, wikiOwnLine(text));
      }
    }
    tape.at = recordConstant(tape, tape.at, text_5);
    position = "2:1";
    choice = wikiChoose(constant_2 ??= wikiCases(["km", "#default"], [0, 1], -1), wikiParameter(frame, "unit"));
    if (choice < 0) {} else if (choice < 1) {
      position = "2:25";
      tape.at = recordVerbatim(tape, tape.at, text_4, wikiResultText((operand = wikiParameter(frame, "length"), number = wikiNumber(operand) / 1000, number === number ? number : wikiExpr(operand + " / 1000"))));
    } else {
      tape.at = recordConstant(tape, tape.at, text_6);
    }
    tape.at = recordConstant(tape, tape.at, text_5);
    return;
  } catch (thrown) {
    throw locateNested(thrown, position, "wiki.wiki");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context);
}
export {render as includeString, template as default, write as includeBytes, bytes, steps as includeStream, stream};
