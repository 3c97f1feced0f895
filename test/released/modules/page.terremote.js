import {fields, locate, renderBytes, renderStream, room, terFloat, terMath, terOperand, terShow, terText, toText, writeText} from "sigilate/runtime";
function render(data, context) {
  let out = "";
  let value;
  let number;
  const $ = fields(data);
  let place = "1:1";
  try {
    out = out + toText(terShow($.name)) + " ";
    place = "1:9";
    out += (value = $.n, number = terOperand(value), number === number ? terFloat(number + 1) : terMath(terText(value) + " + 1"));
    return out;
  } catch (thrown) {
    throw locate(thrown, place, "templates/page.terremote");
  }
}
function write(sink, at, data, context) {
  let view;
  let value;
  let number;
  const $ = fields(data);
  let place = "1:1";
  try {
    at = writeText(sink, at, toText(terShow($.name)));
    view = room(sink, at);
    view.setInt32(at, 32, true);
    at += 1;
    place = "1:9";
    at = writeText(sink, at, (value = $.n, number = terOperand(value), number === number ? terFloat(number + 1) : terMath(terText(value) + " + 1")));
    return at;
  } catch (thrown) {
    throw locate(thrown, place, "templates/page.terremote");
  }
}
function bytes(data, context) {
  return renderBytes(write, data, context);
}
function* steps(data, context) {
  let out = "";
  let value;
  let number;
  const $ = fields(data);
  let place = "1:1";
  try {
    out = out + toText(terShow($.name)) + " ";
    place = "1:9";
    out += (value = $.n, number = terOperand(value), number === number ? terFloat(number + 1) : terMath(terText(value) + " + 1"));
    yield out;
  } catch (thrown) {
    throw locate(thrown, place, "templates/page.terremote");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context);
}
export {render as includeString, render as default, write as includeBytes, bytes, steps as includeStream, stream};
