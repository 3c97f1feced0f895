import {charge, countWritten, counted, createBudget, fields, locate, renderBytes, renderStream, room, startCounting, toText, withBudget, writeText} from "sigilate/runtime";
function render(data, context) {
  let out = "";
  const $ = fields(data);
  let place = "1:1";
  try {
    charge(7, 2);
    place = "1:5";
    out = out + "<" + counted(toText($.text)) + ">";
    return out;
  } catch (thrown) {
    throw locate(thrown, place, "templates/note.txt.sigil");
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
    charge(7, 2);
    place = "1:5";
    view = room(sink, at);
    view.setInt32(at, 60, true);
    at += 1;
    at = countWritten(sink, startCounting(sink, at), writeText(sink, at, toText($.text)));
    view = room(sink, at);
    view.setInt32(at, 62, true);
    at += 1;
    return at;
  } catch (thrown) {
    throw locate(thrown, place, "templates/note.txt.sigil");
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
    charge(7, 2);
    place = "1:5";
    out = out + "<" + counted(toText($.text)) + ">";
    yield out;
  } catch (thrown) {
    throw locate(thrown, place, "templates/note.txt.sigil");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context, createBudget(5000, 2000, 1000));
}
export {render as includeString, template as default, write as includeBytes, bytes, steps as includeStream, stream};
