import {CHUNK_LENGTH, Pending, collect, deeper, divide, escapeAttribute, escapeSingleQuoted, escapeText, fields, fixed, itemsOf, locateNested, numberText, renderBytes, renderStream, room, streamItemsOf, toNumber, writeEscapedAttribute, writeEscapedSingleQuoted, writeEscapedText, writeFixed, writeNumber} from "sigilate/runtime";
import {includeString as base, includeBytes as base_bytes, includeStream as base_stream} from "./base.sigil.js";
import {includeString as row_3, includeBytes as row_bytes, includeStream as row_stream} from "./row.sigil.js";
import {includeString as note, includeStream as note_stream} from "./note.txt.sigil.js";
function render(data, context, depth, slots) {
  let out = "";
  const $ = fields(data);
  let place = "1:1";
  try {
    out += base({}, context, deeper(depth), {
      $title: () => {
        let out = "";
        let place = "1:45";
        try {
          out = out + escapeText($.name) + " <b>";
          place = "1:60";
          out += escapeText($.half);
          return out;
        } catch (thrown) {
          throw locateNested(thrown, place, "templates/page.sigil");
        }
      },
      $: () => {
        let out = "";
        let place = "2:14";
        try {
          out = out + "\n<p title=\"" + escapeAttribute($.name) + "\" lang='";
          place = "2:33";
          out = out + escapeSingleQuoted($.name) + "'>Größe ";
          place = "2:52";
          out = out + numberText(toNumber($.n) * 2) + " ";
          place = "2:65";
          out = out + fixed(toNumber($.n), 2) + "</p>\n";
          place = "3:9";
          for (const row of itemsOf($.rows)) {
            out += "<hr>";
            place = "3:28";
            out += row_3({
              row
            }, context, deeper(depth));
            out += "<br>";
            place = "3:9";
          }
          place = "3:79";
          for (const row_2 of itemsOf($.rows)) {
            out += "·";
            place = "3:79";
          }
          out += "\n";
          {
            let text = "";
            place = "4:1";
            text += note({
              text: $.name
            }, context, deeper(depth));
            out += escapeText(text);
          }
          place = "4:41";
          out += escapeText($.half);
          place = "4:52";
          out += escapeText($.otherHalf);
          place = "4:68";
          out += numberText(divide(1, toNumber($.n)));
          return out;
        } catch (thrown) {
          throw locateNested(thrown, place, "templates/page.sigil");
        }
      }
    });
    return out;
  } catch (thrown) {
    throw locateNested(thrown, place, "templates/page.sigil");
  }
}
function template(data, context) {
  return render(data, context, 0);
}
function write(sink, at, data, context, depth, slots) {
  const $ = fields(data);
  let place = "1:1";
  try {
    at = base_bytes(sink, at, {}, context, deeper(depth), {
      $title: (sink, at) => {
        let view;
        let place = "1:45";
        try {
          at = writeEscapedText(sink, at, $.name);
          view = room(sink, at);
          view.setInt32(at, 1046625312, true);
          at += 4;
          place = "1:60";
          at = writeEscapedText(sink, at, $.half);
          return at;
        } catch (thrown) {
          throw locateNested(thrown, place, "templates/page.sigil");
        }
      },
      $: (sink, at) => {
        let view;
        let place = "2:14";
        try {
          view = room(sink, at);
          view.setFloat64(at, 2.74865961882851e+214, true);
          view.setInt32(at + 8, 2243941, true);
          at += 11;
          at = writeEscapedAttribute(sink, at, $.name);
          view = room(sink, at);
          view.setFloat64(at, 1.138698011882827e-119, true);
          at += 8;
          place = "2:33";
          at = writeEscapedSingleQuoted(sink, at, $.name);
          view = room(sink, at);
          view.setFloat64(at, -1.1486963346278216e-155, true);
          view.setInt32(at + 8, 8293, true);
          at += 10;
          place = "2:52";
          at = writeNumber(sink, at, toNumber($.n) * 2);
          view = room(sink, at);
          view.setInt32(at, 32, true);
          at += 1;
          place = "2:65";
          at = writeFixed(sink, at, toNumber($.n), 2);
          view = room(sink, at);
          view.setFloat64(at, 2.1737511197e-313, true);
          at += 5;
          place = "3:9";
          for (const row of itemsOf($.rows)) {
            view = room(sink, at);
            view.setInt32(at, 1047685180, true);
            at += 4;
            place = "3:28";
            at = row_bytes(sink, at, {
              row
            }, context, deeper(depth));
            view = room(sink, at);
            view.setInt32(at, 1047683644, true);
            at += 4;
            place = "3:9";
          }
          place = "3:79";
          for (const row_2 of itemsOf($.rows)) {
            view = room(sink, at);
            view.setInt32(at, 47042, true);
            at += 2;
            place = "3:79";
          }
          view = room(sink, at);
          view.setInt32(at, 10, true);
          at += 1;
          {
            let text = "";
            place = "4:1";
            text += note({
              text: $.name
            }, context, deeper(depth));
            at = writeEscapedText(sink, at, text);
          }
          place = "4:41";
          at = writeEscapedText(sink, at, $.half);
          place = "4:52";
          at = writeEscapedText(sink, at, $.otherHalf);
          place = "4:68";
          at = writeNumber(sink, at, divide(1, toNumber($.n)));
          return at;
        } catch (thrown) {
          throw locateNested(thrown, place, "templates/page.sigil");
        }
      }
    });
    return at;
  } catch (thrown) {
    throw locateNested(thrown, place, "templates/page.sigil");
  }
}
function bytes(data, context) {
  return renderBytes(write, data, context);
}
function* steps(data, context, depth, slots) {
  let out = "";
  const $ = fields(data);
  let place = "1:1";
  try {
    yield out;
    out = "";
    yield* base_stream({}, context, deeper(depth), {
      $title: function* () {
        let out = "";
        let place = "1:45";
        try {
          out = out + escapeText($.name) + " <b>";
          place = "1:60";
          out += escapeText($.half);
          yield out;
        } catch (thrown) {
          throw locateNested(thrown, place, "templates/page.sigil");
        }
      },
      $: function* () {
        let out = "";
        let place = "2:14";
        try {
          out = out + "\n<p title=\"" + escapeAttribute($.name) + "\" lang='";
          place = "2:33";
          out = out + escapeSingleQuoted($.name) + "'>Größe ";
          place = "2:52";
          out = out + numberText(toNumber($.n) * 2) + " ";
          place = "2:65";
          out = out + fixed(toNumber($.n), 2) + "</p>\n";
          place = "3:9";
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
            out += "<hr>";
            place = "3:28";
            yield out;
            out = "";
            yield* row_stream({
              row
            }, context, deeper(depth));
            out += "<br>";
            place = "3:9";
          }
          place = "3:79";
          for (let row_2 of streamItemsOf($.rows)) {
            if (row_2 instanceof Pending) {
              yield out;
              out = "";
              const next_2 = yield row_2.next();
              if (next_2.done) {
                break;
              }
              row_2 = next_2.value;
            }
            if (out.length >= CHUNK_LENGTH) {
              yield out;
              out = "";
            }
            out += "·";
            place = "3:79";
          }
          out += "\n";
          {
            let text = "";
            place = "4:1";
            text += yield* collect(note_stream({
              text: $.name
            }, context, deeper(depth)));
            out += escapeText(text);
          }
          place = "4:41";
          out += escapeText($.half);
          place = "4:52";
          out += escapeText($.otherHalf);
          place = "4:68";
          out += numberText(divide(1, toNumber($.n)));
          yield out;
        } catch (thrown) {
          throw locateNested(thrown, place, "templates/page.sigil");
        }
      }
    });
    yield out;
  } catch (thrown) {
    throw locateNested(thrown, place, "templates/page.sigil");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context);
}
export {render as includeString, template as default, write as includeBytes, bytes, steps as includeStream, stream};
