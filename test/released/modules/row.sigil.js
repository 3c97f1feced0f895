import {escapeText, escapeUrlComponent, escapeUrlPath, fields, locate, renderBytes, renderStream, room, writeEscapedText, writeText, writeUrlPath} from "sigilate/runtime";
function render(data, context) {
  let out = "";
  const $ = fields(data);
  let place = "1:19";
  try {
    out = out + "<a href=\"/rows/" + escapeUrlPath(fields($.row).slug) + "?q=";
    place = "1:37";
    out = out + escapeUrlComponent(fields($.row).slug) + "\">";
    place = "1:54";
    out = out + escapeText(fields($.row).count) + "</a>";
    return out;
  } catch (thrown) {
    throw locate(thrown, place, "templates/row.sigil");
  }
}
function write(sink, at, data, context) {
  let view;
  const $ = fields(data);
  let place = "1:19";
  try {
    view = room(sink, at);
    view.setFloat64(at, 6.365404760337923e-13, true);
    view.setFloat64(at + 8, 8.74761119644827e-308, true);
    at += 15;
    at = writeUrlPath(sink, at, fields($.row).slug);
    view = room(sink, at);
    view.setInt32(at, 4026687, true);
    at += 3;
    place = "1:37";
    at = writeText(sink, at, escapeUrlComponent(fields($.row).slug));
    view = room(sink, at);
    view.setInt32(at, 15906, true);
    at += 2;
    place = "1:54";
    at = writeEscapedText(sink, at, fields($.row).count);
    view = room(sink, at);
    view.setInt32(at, 1046556476, true);
    at += 4;
    return at;
  } catch (thrown) {
    throw locate(thrown, place, "templates/row.sigil");
  }
}
function bytes(data, context) {
  return renderBytes(write, data, context);
}
function* steps(data, context) {
  let out = "";
  const $ = fields(data);
  let place = "1:19";
  try {
    out = out + "<a href=\"/rows/" + escapeUrlPath(fields($.row).slug) + "?q=";
    place = "1:37";
    out = out + escapeUrlComponent(fields($.row).slug) + "\">";
    place = "1:54";
    out = out + escapeText(fields($.row).count) + "</a>";
    yield out;
  } catch (thrown) {
    throw locate(thrown, place, "templates/row.sigil");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context);
}
export {render as includeString, render as default, write as includeBytes, bytes, steps as includeStream, stream};
