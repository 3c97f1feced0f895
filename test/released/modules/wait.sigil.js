import {CHUNK_LENGTH, Pending, deeper, escapeText, fields, itemsOf, locate, locateNested, needsStream, quickText, renderBytes, renderStream, room, settle, streamItemsOf, writeEscapedText} from "sigilate/runtime";
import {includeStream as row_stream} from "./row.sigil.js";
function render(data, context) {
  let out = "";
  const $ = fields(data);
  let place = "1:17";
  try {
    out += "before ";
    place = "1:17";
    needsStream();
    place = "1:122";
    for (const row of itemsOf($.rows)) {
      place = "1:140";
      out = out + quickText(fields(row).count) + ",";
      place = "1:122";
    }
    return out;
  } catch (thrown) {
    throw locate(thrown, place, "templates/wait.sigil");
  }
}
function write(sink, at, data, context) {
  let view;
  const $ = fields(data);
  let place = "1:17";
  try {
    view = room(sink, at);
    view.setFloat64(at, 4.560366025196344e-308, true);
    at += 7;
    place = "1:17";
    needsStream();
    place = "1:122";
    for (const row of itemsOf($.rows)) {
      place = "1:140";
      at = writeEscapedText(sink, at, fields(row).count);
      view = room(sink, at);
      view.setInt32(at, 44, true);
      at += 1;
      place = "1:122";
    }
    return at;
  } catch (thrown) {
    throw locate(thrown, place, "templates/wait.sigil");
  }
}
function bytes(data, context) {
  return renderBytes(write, data, context);
}
function* steps(data, context, depth, slots) {
  let out = "";
  const $ = fields(data);
  let place = "1:17";
  try {
    out += "before ";
    place = "1:17";
    yield out;
    out = "";
    const outcome = yield settle($.later);
    if (outcome.failed) {
      const error = outcome.value;
      place = "1:87";
      out += escapeText(fields(error).message);
    } else {
      const value = outcome.value;
      place = "1:35";
      yield out;
      out = "";
      yield* row_stream({
        row: value
      }, context, deeper(depth));
    }
    place = "1:122";
    for (let row of streamItemsOf($.rows)) {
      if (row instanceof Pending) {
        yield out;
        out = "";
        const next = yield row.next();
        if (next.done) {
          break;
        }
        row = next.value;
      }
      if (out.length >= CHUNK_LENGTH) {
        yield out;
        out = "";
      }
      place = "1:140";
      out = out + quickText(fields(row).count) + ",";
      place = "1:122";
    }
    yield out;
  } catch (thrown) {
    throw locateNested(thrown, place, "templates/wait.sigil");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context);
}
export {render as includeString, render as default, write as includeBytes, bytes, steps as includeStream, stream};
