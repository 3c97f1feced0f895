import {fields, locate, renderBytes, renderStream, room, toText, writeText} from "sigilate/runtime";
function render(data, context) {
  let out = "";
  const $ = fields(data);
  let place = "1:5";
  try {
    out = out + "<" + toText($.text) + ">";
    return out;
  } catch (thrown) {
    throw locate(thrown, place, "templates/note.txt.sigil");
  }
}
function write(sink, at, data, context) {
  let view;
  const $ = fields(data);
  let place = "1:5";
  try {
    view = room(sink, at);
    view.setInt32(at, 60, true);
    at += 1;
    at = writeText(sink, at, toText($.text));
    view = room(sink, at);
    view.setInt32(at, 62, true);
    at += 1;
    return at;
  } catch (thrown) {
    throw locate(thrown, place, "templates/note.txt.sigil");
  }
}
function bytes(data, context) {
  return renderBytes(write, data, context);
}
function* steps(data, context) {
  let out = "";
  const $ = fields(data);
  let place = "1:5";
  try {
    out = out + "<" + toText($.text) + ">";
    yield out;
  } catch (thrown) {
    throw locate(thrown, place, "templates/note.txt.sigil");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context);
}
export {render as includeString, render as default, write as includeBytes, bytes, steps as includeStream, stream};
