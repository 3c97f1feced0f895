import {Pending, adoptPromise, comparable, escapeAttribute, escapeText, fields, fixed, hasChunk, itemsOf, locateNested, multiply, nextDepth, quickAttribute, quickText, recordAttribute, recordConstant, recordFixed, recordText, renderBytes, renderStream, safeUrl, streamItemsOf, streamTape, toFixable, toText, uppercase} from "sigilate/runtime";
import {includeString as footer, includeBytes as footer_bytes, includeStream as footer_stream} from "./footer.sigil";
const text = {
  text: "<h1 title=\"",
  address: 0
};
const text_2 = {
  text: "\">",
  address: 0
};
const text_3 = {
  text: "</h1>\n",
  address: 0
};
const text_4 = {
  text: "  <a href=\"",
  address: 0
};
const text_5 = {
  text: "</a>\n  ",
  address: 0
};
const text_6 = {
  text: "",
  address: 0
};
const text_7 = {
  text: "free",
  address: 0
};
const text_8 = {
  text: "\n",
  address: 0
};
function render(data, context, depth, slots) {
  let out = "";
  const $ = fields(data);
  let position = "1:15";
  try {
    out = out + "<h1 title=\"" + escapeAttribute($.title);
    position = "1:29";
    out = out + "\">" + escapeText(uppercase(toText($.title)));
    out += "</h1>\n";
    position = "2:9";
    for (const product of itemsOf($.products)) {
      const $product = fields(product);
      position = "3:15";
      out = out + "  <a href=\"" + quickAttribute(safeUrl($product.url));
      position = "3:35";
      out = out + "\">" + quickText($product.name);
      out += "</a>\n  ";
      position = "4:9";
      if (comparable($product.price, 0) > 0) {
        position = "4:32";
        out += fixed(toFixable(multiply($product.price, 1.2)), 2);
      } else {
        out += "free";
      }
      out += "\n";
      position = "2:9";
    }
    position = "6:1";
    out += footer({}, context, nextDepth(depth));
    out += "\n";
    return out;
  } catch (thrown) {
    throw locateNested(thrown, position, "sigmath.sigil");
  }
}
function template(data, context) {
  return render(data, context, 0);
}
function write(tape, at, data, context, depth, slots) {
  const $ = fields(data);
  let position = "1:15";
  try {
    at = recordAttribute(tape, at, text, $.title);
    position = "1:29";
    at = recordText(tape, at, text_2, uppercase(toText($.title)));
    at = recordConstant(tape, at, text_3);
    position = "2:9";
    for (const product of itemsOf($.products)) {
      const $product = fields(product);
      position = "3:15";
      at = recordAttribute(tape, at, text_4, safeUrl($product.url));
      position = "3:35";
      at = recordText(tape, at, text_2, $product.name);
      at = recordConstant(tape, at, text_5);
      position = "4:9";
      if (comparable($product.price, 0) > 0) {
        position = "4:32";
        at = recordFixed(tape, at, text_6, toFixable(multiply($product.price, 1.2)), 2);
      } else {
        at = recordConstant(tape, at, text_7);
      }
      at = recordConstant(tape, at, text_8);
      position = "2:9";
    }
    position = "6:1";
    at = footer_bytes(tape, at, {}, context, nextDepth(depth));
    at = recordConstant(tape, at, text_8);
    return at;
  } catch (thrown) {
    throw locateNested(thrown, position, "sigmath.sigil");
  }
}
function bytes(data, context, borrower) {
  return renderBytes(write, data, context, borrower === bytes);
}
function* steps(data, context, depth, slots) {
  const tape = streamTape();
  const $ = fields(data);
  let position = "1:15";
  try {
    tape.at = recordAttribute(tape, tape.at, text, adoptPromise($.title));
    position = "1:29";
    tape.at = recordText(tape, tape.at, text_2, uppercase(toText(adoptPromise($.title))));
    tape.at = recordConstant(tape, tape.at, text_3);
    position = "2:9";
    for (let product of streamItemsOf(adoptPromise($.products))) {
      if (product instanceof Pending) {
        const next = yield product.next();
        if (next.done) {
          break;
        }
        product = next.value;
      }
      if (hasChunk(tape)) {
        yield;
      }
      const $product = fields(product);
      position = "3:15";
      tape.at = recordAttribute(tape, tape.at, text_4, safeUrl(adoptPromise($product.url)));
      position = "3:35";
      tape.at = recordText(tape, tape.at, text_2, adoptPromise($product.name));
      tape.at = recordConstant(tape, tape.at, text_5);
      position = "4:9";
      if (comparable(adoptPromise($product.price), 0) > 0) {
        position = "4:32";
        tape.at = recordFixed(tape, tape.at, text_6, toFixable(multiply(adoptPromise($product.price), 1.2)), 2);
      } else {
        tape.at = recordConstant(tape, tape.at, text_7);
      }
      tape.at = recordConstant(tape, tape.at, text_8);
      position = "2:9";
    }
    position = "6:1";
    yield* footer_stream({}, context, nextDepth(depth));
    if (hasChunk(tape)) {
      yield;
    }
    tape.at = recordConstant(tape, tape.at, text_8);
    return;
  } catch (thrown) {
    throw locateNested(thrown, position, "sigmath.sigil");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context);
}
export {render as includeString, template as default, write as includeBytes, bytes, steps as includeStream, stream};
