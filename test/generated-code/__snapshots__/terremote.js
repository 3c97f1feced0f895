import {adoptPromise, fields, locate, member, recordConstant, recordVerbatim, renderBytes, renderStream, streamTape, terInteger, terMath, terOperand, terText, toUpper} from "sigilate/runtime";
const text = {
  text: "",
  address: 0
};
const text_2 = {
  text: " has ",
  address: 0
};
const text_3 = {
  text: " messages.\n",
  address: 0
};
function render(data, context) {
  let out = "";
  let value;
  let number;
  const $ = fields(data);
  let position = "1:1";
  try {
    out += toUpper(terText(member(data, "user.name") ?? fields($.user).name));
    position = "1:24";
    out = out + " has " + (value = $.count, number = terOperand(value), number === number ? terInteger(number + 1) : terMath("(i)" + terText(value) + " + 1"));
    out += " messages.\n";
    return out;
  } catch (thrown) {
    throw locate(thrown, position, "terremote.terremote");
  }
}
function write(tape, at, data, context) {
  let value;
  let number;
  const $ = fields(data);
  let position = "1:1";
  try {
    at = recordVerbatim(tape, at, text, toUpper(terText(member(data, "user.name") ?? fields($.user).name)));
    position = "1:24";
    at = recordVerbatim(tape, at, text_2, (value = $.count, number = terOperand(value), number === number ? terInteger(number + 1) : terMath("(i)" + terText(value) + " + 1")));
    at = recordConstant(tape, at, text_3);
    return at;
  } catch (thrown) {
    throw locate(thrown, position, "terremote.terremote");
  }
}
function bytes(data, context, borrower) {
  return renderBytes(write, data, context, borrower === bytes);
}
function* steps(data, context) {
  const tape = streamTape();
  let value;
  let number;
  const $ = fields(data);
  let position = "1:1";
  try {
    tape.at = recordVerbatim(tape, tape.at, text, toUpper(terText(adoptPromise(member(data, "user.name")) ?? adoptPromise(fields(adoptPromise($.user)).name))));
    position = "1:24";
    tape.at = recordVerbatim(tape, tape.at, text_2, (value = adoptPromise($.count), number = terOperand(value), number === number ? terInteger(number + 1) : terMath("(i)" + terText(value) + " + 1")));
    tape.at = recordConstant(tape, tape.at, text_3);
    return;
  } catch (thrown) {
    throw locate(thrown, position, "terremote.terremote");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context);
}
export {render as includeString, render as default, write as includeBytes, bytes, steps as includeStream, stream};
