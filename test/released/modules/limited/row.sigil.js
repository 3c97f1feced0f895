import {charge, countWritten, counted, createBudget, escapeText, escapeUrlComponent, escapeUrlPath, fields, locate, renderBytes, renderStream, room, startCounting, withBudget, writeEscapedText, writeText, writeUrlPath} from "sigilate/runtime";
function render(data, context) {
  let out = "";
  const $ = fields(data);
  let place = "1:1";
  try {
    charge(25, 24);
    place = "1:19";
    out = out + "<a href=\"/rows/" + counted(escapeUrlPath(fields($.row).slug)) + "?q=";
    place = "1:37";
    out = out + counted(escapeUrlComponent(fields($.row).slug)) + "\">";
    place = "1:54";
    out = out + counted(escapeText(fields($.row).count)) + "</a>";
    return out;
  } catch (thrown) {
    throw locate(thrown, place, "templates/row.sigil");
  }
}
function template(data, context) {
  return withBudget(createBudget(5000, 2000, 1000), () => {
    return render(data, context, 0);
  });
}
function write(sink, at, data, context) {
  let view;
  const $ = fields(data);
  let place = "1:1";
  try {
    charge(25, 24);
    place = "1:19";
    view = room(sink, at);
    view.setFloat64(at, 6.365404760337923e-13, true);
    view.setFloat64(at + 8, 8.74761119644827e-308, true);
    at += 15;
    at = countWritten(sink, startCounting(sink, at), writeUrlPath(sink, at, fields($.row).slug));
    view = room(sink, at);
    view.setInt32(at, 4026687, true);
    at += 3;
    place = "1:37";
    at = countWritten(sink, startCounting(sink, at), writeText(sink, at, escapeUrlComponent(fields($.row).slug)));
    view = room(sink, at);
    view.setInt32(at, 15906, true);
    at += 2;
    place = "1:54";
    at = countWritten(sink, startCounting(sink, at), writeEscapedText(sink, at, fields($.row).count));
    view = room(sink, at);
    view.setInt32(at, 1046556476, true);
    at += 4;
    return at;
  } catch (thrown) {
    throw locate(thrown, place, "templates/row.sigil");
  }
}
function bytes(data, context) {
  return withBudget(createBudget(5000, 2000, 1000), () => {
    return renderBytes(write, data, context);
  });
}
function* steps(data, context) {
  let out = "";
  const $ = fields(data);
  let place = "1:1";
  try {
    charge(25, 24);
    place = "1:19";
    out = out + "<a href=\"/rows/" + counted(escapeUrlPath(fields($.row).slug)) + "?q=";
    place = "1:37";
    out = out + counted(escapeUrlComponent(fields($.row).slug)) + "\">";
    place = "1:54";
    out = out + counted(escapeText(fields($.row).count)) + "</a>";
    yield out;
  } catch (thrown) {
    throw locate(thrown, place, "templates/row.sigil");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context, createBudget(5000, 2000, 1000));
}
export {render as includeString, template as default, write as includeBytes, bytes, steps as includeStream, stream};
