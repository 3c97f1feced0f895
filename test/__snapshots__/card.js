import {escapeAttribute, escapeText, fields, locate, recordAttribute, recordConstant, recordText, renderBytes, renderStream, streamTape} from "sigilate/runtime";
const text = {
  text: "<article class=\"card\" data-id=\"",
  address: 0
};
const text_2 = {
  text: "\">\n  <h2 title=\"",
  address: 0
};
const text_3 = {
  text: "\">",
  address: 0
};
const text_4 = {
  text: "</h2>\n  <p class=\"place\">",
  address: 0
};
const text_5 = {
  text: "</p>\n  <p class=\"motto\">",
  address: 0
};
const text_6 = {
  text: "</p>\n</article>\n",
  address: 0
};
function render(data, context) {
  let out = "";
  const $ = fields(data);
  let place = "1:35";
  try {
    out = out + "<article class=\"card\" data-id=\"" + escapeAttribute($.id);
    place = "2:17";
    out = out + "\">\n  <h2 title=\"" + escapeAttribute($.handle);
    place = "2:32";
    out = out + "\">" + escapeText($.team);
    place = "3:23";
    out = out + "</h2>\n  <p class=\"place\">" + escapeText($.place);
    place = "4:23";
    out = out + "</p>\n  <p class=\"motto\">" + escapeText($.motto);
    out += "</p>\n</article>\n";
    return out;
  } catch (thrown) {
    throw locate(thrown, place, "card.sigil");
  }
}
function write(tape, at, data, context) {
  const $ = fields(data);
  let place = "1:35";
  try {
    at = recordAttribute(tape, at, text, $.id);
    place = "2:17";
    at = recordAttribute(tape, at, text_2, $.handle);
    place = "2:32";
    at = recordText(tape, at, text_3, $.team);
    place = "3:23";
    at = recordText(tape, at, text_4, $.place);
    place = "4:23";
    at = recordText(tape, at, text_5, $.motto);
    at = recordConstant(tape, at, text_6);
    return at;
  } catch (thrown) {
    throw locate(thrown, place, "card.sigil");
  }
}
function bytes(data, context, borrower) {
  return renderBytes(write, data, context, borrower === bytes);
}
function* steps(data, context) {
  const tape = streamTape();
  const $ = fields(data);
  let place = "1:35";
  try {
    tape.at = recordAttribute(tape, tape.at, text, $.id);
    place = "2:17";
    tape.at = recordAttribute(tape, tape.at, text_2, $.handle);
    place = "2:32";
    tape.at = recordText(tape, tape.at, text_3, $.team);
    place = "3:23";
    tape.at = recordText(tape, tape.at, text_4, $.place);
    place = "4:23";
    tape.at = recordText(tape, tape.at, text_5, $.motto);
    tape.at = recordConstant(tape, tape.at, text_6);
    return;
  } catch (thrown) {
    throw locate(thrown, place, "card.sigil");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context);
}
export {render as includeString, render as default, write as includeBytes, bytes, steps as includeStream, stream};
