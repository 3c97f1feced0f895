import {hasChunk, locate, mivaEncodeEntities, mivaEndLoop, mivaEqual, mivaGet, mivaLocal, mivaLoop, mivaMember, mivaNext, mivaRounds, mivaSet, mivaSetting, mivaStoreFrame, mivaText, recordConstant, recordVerbatim, renderBytes, renderStream, streamTape} from "sigilate/runtime";
const text = {
  text: "\n  <li>",
  address: 0
};
const text_2 = {
  text: " (free)",
  address: 0
};
const text_3 = {
  text: "</li>\n",
  address: 0
};
const text_4 = {
  text: "\n",
  address: 0
};
function render(data, context) {
  let out = "";
  let frame;
  let products;
  let product;
  let l_pos1;
  let loop;
  let position = "1:1";
  try {
    frame = mivaStoreFrame(data);
    products = mivaSetting(frame, "products");
    product = mivaSetting(frame, "product");
    l_pos1 = mivaLocal(frame, "pos1");
    loop = mivaLoop(products, product);
    foreach: while ((position = "1:1", mivaNext(loop))) {
      position = "1:1";
      mivaSet(l_pos1, mivaRounds(loop));
      position = "2:7";
      out = out + "\n  <li>" + mivaEncodeEntities(mivaText(mivaMember(mivaGet(product), "name")));
      position = "2:26";
      if (mivaEqual(mivaMember(mivaGet(product), "price"), 0)) {
        out += " (free)";
      }
      out += "</li>\n";
    }
    position = "1:1";
    mivaEndLoop(loop);
    out += "\n";
    return out;
  } catch (thrown) {
    throw locate(thrown, position, "mvt.mvt");
  }
}
function write(tape, at, data, context) {
  let frame;
  let products;
  let product;
  let l_pos1;
  let loop;
  let position = "1:1";
  try {
    frame = mivaStoreFrame(data);
    products = mivaSetting(frame, "products");
    product = mivaSetting(frame, "product");
    l_pos1 = mivaLocal(frame, "pos1");
    loop = mivaLoop(products, product);
    foreach: while ((position = "1:1", mivaNext(loop))) {
      position = "1:1";
      mivaSet(l_pos1, mivaRounds(loop));
      position = "2:7";
      at = recordVerbatim(tape, at, text, mivaEncodeEntities(mivaText(mivaMember(mivaGet(product), "name"))));
      position = "2:26";
      if (mivaEqual(mivaMember(mivaGet(product), "price"), 0)) {
        at = recordConstant(tape, at, text_2);
      }
      at = recordConstant(tape, at, text_3);
    }
    position = "1:1";
    mivaEndLoop(loop);
    at = recordConstant(tape, at, text_4);
    return at;
  } catch (thrown) {
    throw locate(thrown, position, "mvt.mvt");
  }
}
function bytes(data, context, borrower) {
  return renderBytes(write, data, context, borrower === bytes);
}
function* steps(data, context) {
  const tape = streamTape();
  let frame;
  let products;
  let product;
  let l_pos1;
  let loop;
  let position = "1:1";
  try {
    frame = mivaStoreFrame(data);
    products = mivaSetting(frame, "products");
    product = mivaSetting(frame, "product");
    l_pos1 = mivaLocal(frame, "pos1");
    loop = mivaLoop(products, product);
    foreach: while ((position = "1:1", mivaNext(loop))) {
      if (hasChunk(tape)) {
        yield;
      }
      position = "1:1";
      mivaSet(l_pos1, mivaRounds(loop));
      position = "2:7";
      tape.at = recordVerbatim(tape, tape.at, text, mivaEncodeEntities(mivaText(mivaMember(mivaGet(product), "name"))));
      position = "2:26";
      if (mivaEqual(mivaMember(mivaGet(product), "price"), 0)) {
        tape.at = recordConstant(tape, tape.at, text_2);
      }
      tape.at = recordConstant(tape, tape.at, text_3);
    }
    position = "1:1";
    mivaEndLoop(loop);
    tape.at = recordConstant(tape, tape.at, text_4);
    return;
  } catch (thrown) {
    throw locate(thrown, position, "mvt.mvt");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context);
}
export {render as includeString, render as default, write as includeBytes, bytes, steps as includeStream, stream};
