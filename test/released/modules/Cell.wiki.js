import {locate, renderBytes, renderStream, room, wikiArgument, wikiFrame, wikiPrint, writeText} from "sigilate/runtime";
function render(data, context) {
  let out = "";
  let frame;
  let place = "1:1";
  try {
    frame = wikiFrame(data, context, "Template:Cell");
    place = "1:2";
    out = out + "[" + wikiPrint(frame, wikiArgument(frame, "1") ?? "{{{1}}}") + "]";
    return out;
  } catch (thrown) {
    throw locate(thrown, place, "templates/Cell.wiki");
  }
}
function write(sink, at, data, context) {
  let view;
  let frame;
  let place = "1:1";
  try {
    frame = wikiFrame(data, context, "Template:Cell");
    place = "1:2";
    view = room(sink, at);
    view.setInt32(at, 91, true);
    at += 1;
    at = writeText(sink, at, wikiPrint(frame, wikiArgument(frame, "1") ?? "{{{1}}}"));
    view = room(sink, at);
    view.setInt32(at, 93, true);
    at += 1;
    return at;
  } catch (thrown) {
    throw locate(thrown, place, "templates/Cell.wiki");
  }
}
function bytes(data, context) {
  return renderBytes(write, data, context);
}
function* steps(data, context) {
  let out = "";
  let frame;
  let place = "1:1";
  try {
    frame = wikiFrame(data, context, "Template:Cell");
    place = "1:2";
    out = out + "[" + wikiPrint(frame, wikiArgument(frame, "1") ?? "{{{1}}}") + "]";
    yield out;
  } catch (thrown) {
    throw locate(thrown, place, "templates/Cell.wiki");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context);
}
export {render as includeString, render as default, write as includeBytes, bytes, steps as includeStream, stream};
