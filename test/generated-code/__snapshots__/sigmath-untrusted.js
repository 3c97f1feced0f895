import {Pending, adoptPromise, chargeArgument, chargeBlock, chargeEscaped, chargeOutput, chargeResult, comparable, createBudget, escapeAttribute, escapeText, fields, fixed, hasChunk, itemsOf, locateNested, multiply, nextDepth, quickAttribute, quickText, recordAttribute, recordChargedFixed, recordConstant, recordText, renderBytes, renderStream, safeUrl, streamItemsOf, streamTape, toFixable, toText, uppercase, withBudget} from "sigilate/runtime";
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
  let position = "1:1";
  try {
    chargeBlock(26, 20);
    position = "1:15";
    out = out + "<h1 title=\"" + chargeOutput(escapeAttribute($.title));
    position = "1:29";
    out = out + "\">" + chargeOutput(escapeText(chargeResult(uppercase(chargeArgument(toText($.title))))));
    out += "</h1>\n";
    position = "2:9";
    for (const product of itemsOf($.products)) {
      const $product = fields(product);
      position = "3:1";
      chargeBlock(25, 21);
      position = "3:15";
      out = out + "  <a href=\"" + chargeOutput(quickAttribute(chargeResult(safeUrl(chargeArgument($product.url)))));
      position = "3:35";
      out = out + "\">" + chargeOutput(quickText($product.name));
      out += "</a>\n  ";
      position = "4:9";
      if (comparable(chargeArgument($product.price), 0) > 0) {
        position = "4:32";
        chargeBlock(12, 0);
        out += chargeOutput(fixed(toFixable(multiply($product.price, 1.2)), 2));
      } else {
        position = "4:78";
        chargeBlock(1, 4);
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
  return withBudget(createBudget(5000000, 10000000, 100), () => {
    return render(data, context, 0);
  });
}
function write(tape, at, data, context, depth, slots) {
  const $ = fields(data);
  let position = "1:1";
  try {
    chargeBlock(26, 20);
    position = "1:15";
    at = recordAttribute(tape, at, text, chargeEscaped(escapeAttribute, $.title));
    position = "1:29";
    at = recordText(tape, at, text_2, chargeEscaped(escapeText, chargeResult(uppercase(chargeArgument(toText($.title))))));
    at = recordConstant(tape, at, text_3);
    position = "2:9";
    for (const product of itemsOf($.products)) {
      const $product = fields(product);
      position = "3:1";
      chargeBlock(25, 21);
      position = "3:15";
      at = recordAttribute(tape, at, text_4, chargeEscaped(escapeAttribute, chargeResult(safeUrl(chargeArgument($product.url)))));
      position = "3:35";
      at = recordText(tape, at, text_2, chargeEscaped(escapeText, $product.name));
      at = recordConstant(tape, at, text_5);
      position = "4:9";
      if (comparable(chargeArgument($product.price), 0) > 0) {
        position = "4:32";
        chargeBlock(12, 0);
        at = recordChargedFixed(tape, at, text_6, toFixable(multiply($product.price, 1.2)), 2);
      } else {
        position = "4:78";
        chargeBlock(1, 4);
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
  return withBudget(createBudget(5000000, 10000000, 100), () => {
    return renderBytes(write, data, context, borrower === bytes);
  });
}
function* steps(data, context, depth, slots) {
  const tape = streamTape();
  const $ = fields(data);
  let position = "1:1";
  try {
    chargeBlock(26, 20);
    position = "1:15";
    tape.at = recordAttribute(tape, tape.at, text, chargeEscaped(escapeAttribute, adoptPromise($.title)));
    position = "1:29";
    tape.at = recordText(tape, tape.at, text_2, chargeEscaped(escapeText, chargeResult(uppercase(chargeArgument(toText(adoptPromise($.title)))))));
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
      position = "3:1";
      chargeBlock(25, 21);
      position = "3:15";
      tape.at = recordAttribute(tape, tape.at, text_4, chargeEscaped(escapeAttribute, chargeResult(safeUrl(chargeArgument(adoptPromise($product.url))))));
      position = "3:35";
      tape.at = recordText(tape, tape.at, text_2, chargeEscaped(escapeText, adoptPromise($product.name)));
      tape.at = recordConstant(tape, tape.at, text_5);
      position = "4:9";
      if (comparable(chargeArgument(adoptPromise($product.price)), 0) > 0) {
        position = "4:32";
        chargeBlock(12, 0);
        tape.at = recordChargedFixed(tape, tape.at, text_6, toFixable(multiply(adoptPromise($product.price), 1.2)), 2);
      } else {
        position = "4:78";
        chargeBlock(1, 4);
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
  return renderStream(steps, data, context, createBudget(5000000, 10000000, 100));
}
export {render as includeString, template as default, write as includeBytes, bytes, steps as includeStream, stream};
