import {bytesOf, hasChunk, hbsCallee, hbsData, hbsEach, hbsEnter, hbsEscape, hbsField, hbsFields, hbsFind, hbsGet, hbsInner, hbsIsTrue, hbsLambda, hbsLookup, hbsLookupKey, hbsNext, hbsOuter, hbsRecord, locateNested, nextDepth, recordConstant, renderBytes, renderStream, streamOf, streamTape} from "sigilate/runtime";
import {includeString as empty, includeBytes as empty_bytes, includeStream as empty_stream} from "./empty.hbs";
const text = {
  text: "<h1>",
  address: 0
};
const text_2 = {
  text: "</h1>\n",
  address: 0
};
const text_3 = {
  text: "<li class=\"first\">",
  address: 0
};
const text_4 = {
  text: "<li class=\"\">",
  address: 0
};
const text_5 = {
  text: "",
  address: 0
};
const text_6 = {
  text: " ",
  address: 0
};
const text_7 = {
  text: "</li>\n",
  address: 0
};
function render(data, context, depth, slots) {
  let out = "";
  let scope;
  let fields;
  let scope_2;
  let loop;
  let scope_3;
  let fields_2;
  let product;
  let object;
  let callee;
  let partial;
  let position = "1:1";
  try {
    scope = hbsEnter(data, context);
    fields = hbsFields(scope.context);
    position = "1:5";
    out = out + "<h1>" + hbsEscape(hbsField(fields.title, scope, "title", "1 4 1 13"));
    out += "</h1>\n";
    position = "2:1";
    scope_2 = hbsInner(scope);
    if (loop = hbsEach(scope, fields.products ?? hbsGet(scope, "products"))) {
      while ((position = "2:1", scope_3 = hbsNext(loop))) {
        position = "2:1";
        fields_2 = hbsFields(scope_3.context);
        product = scope_3.context;
        position = "3:12";
        if (hbsIsTrue(scope_3, loop.data ? hbsFields(object = hbsData(scope_3)).first ?? hbsLookupKey(scope_3, object, "first") : loop.first)) {
          out += "<li class=\"first\">";
        } else {
          out += "<li class=\"\">";
        }
        position = "3:40";
        out += hbsEscape(hbsField(fields_2.name, scope_3, "name", "3 39 3 47"));
        position = "3:49";
        out = out + " " + hbsEscape(hbsLambda(hbsFields(object = hbsFields(object = product).maker ?? hbsLookup(scope_3, object, "maker")).name ?? hbsLookup(scope_3, object, "name"), scope_3));
        position = "3:72";
        out = out + " " + hbsEscape(hbsLambda(hbsFields(object = hbsOuter(scope_3, 1)).currency ?? hbsLookup(scope_3, object, "currency"), scope_3));
        out += "</li>\n";
      }
    } else {
      position = "5:1";
      callee = hbsCallee(scope_2, scope_2.context, {
        reason: "sold out"
      });
      if (partial = hbsFind(callee, "empty")) {
        {
          const template = partial;
          out += template.string(callee, context, nextDepth(depth));
        }
      } else if (slots?.$empty) {
        out += slots.$empty();
      } else {
        out += empty(callee, context, nextDepth(depth));
      }
    }
    return out;
  } catch (thrown) {
    throw locateNested(thrown, position, "handlebars.hbs");
  }
}
function template_2(data, context) {
  return render(data, context, 0);
}
function write(tape, at, data, context, depth, slots) {
  let scope;
  let fields;
  let scope_2;
  let loop;
  let scope_3;
  let fields_2;
  let product;
  let object;
  let callee;
  let partial;
  let position = "1:1";
  try {
    scope = hbsEnter(data, context);
    fields = hbsFields(scope.context);
    position = "1:5";
    at = hbsRecord(tape, at, text, hbsField(fields.title, scope, "title", "1 4 1 13"));
    at = recordConstant(tape, at, text_2);
    position = "2:1";
    scope_2 = hbsInner(scope);
    if (loop = hbsEach(scope, fields.products ?? hbsGet(scope, "products"))) {
      while ((position = "2:1", scope_3 = hbsNext(loop))) {
        position = "2:1";
        fields_2 = hbsFields(scope_3.context);
        product = scope_3.context;
        position = "3:12";
        if (hbsIsTrue(scope_3, loop.data ? hbsFields(object = hbsData(scope_3)).first ?? hbsLookupKey(scope_3, object, "first") : loop.first)) {
          at = recordConstant(tape, at, text_3);
        } else {
          at = recordConstant(tape, at, text_4);
        }
        position = "3:40";
        at = hbsRecord(tape, at, text_5, hbsField(fields_2.name, scope_3, "name", "3 39 3 47"));
        position = "3:49";
        at = hbsRecord(tape, at, text_6, hbsLambda(hbsFields(object = hbsFields(object = product).maker ?? hbsLookup(scope_3, object, "maker")).name ?? hbsLookup(scope_3, object, "name"), scope_3));
        position = "3:72";
        at = hbsRecord(tape, at, text_6, hbsLambda(hbsFields(object = hbsOuter(scope_3, 1)).currency ?? hbsLookup(scope_3, object, "currency"), scope_3));
        at = recordConstant(tape, at, text_7);
      }
    } else {
      position = "5:1";
      callee = hbsCallee(scope_2, scope_2.context, {
        reason: "sold out"
      });
      if (partial = hbsFind(callee, "empty")) {
        {
          const template = partial;
          at = bytesOf(template)(tape, at, callee, context, nextDepth(depth));
        }
      } else if (slots?.$empty) {
        at = slots.$empty(tape, at);
      } else {
        at = empty_bytes(tape, at, callee, context, nextDepth(depth));
      }
    }
    return at;
  } catch (thrown) {
    throw locateNested(thrown, position, "handlebars.hbs");
  }
}
function bytes(data, context, borrower) {
  return renderBytes(write, data, context, borrower === bytes);
}
function* steps(data, context, depth, slots) {
  const tape = streamTape();
  let scope;
  let fields;
  let scope_2;
  let loop;
  let scope_3;
  let fields_2;
  let product;
  let object;
  let callee;
  let partial;
  let position = "1:1";
  try {
    scope = hbsEnter(data, context);
    fields = hbsFields(scope.context);
    position = "1:5";
    tape.at = hbsRecord(tape, tape.at, text, hbsField(fields.title, scope, "title", "1 4 1 13"));
    tape.at = recordConstant(tape, tape.at, text_2);
    position = "2:1";
    scope_2 = hbsInner(scope);
    if (loop = hbsEach(scope, fields.products ?? hbsGet(scope, "products"))) {
      while ((position = "2:1", scope_3 = hbsNext(loop))) {
        if (hasChunk(tape)) {
          yield;
        }
        position = "2:1";
        fields_2 = hbsFields(scope_3.context);
        product = scope_3.context;
        position = "3:12";
        if (hbsIsTrue(scope_3, loop.data ? hbsFields(object = hbsData(scope_3)).first ?? hbsLookupKey(scope_3, object, "first") : loop.first)) {
          tape.at = recordConstant(tape, tape.at, text_3);
        } else {
          tape.at = recordConstant(tape, tape.at, text_4);
        }
        position = "3:40";
        tape.at = hbsRecord(tape, tape.at, text_5, hbsField(fields_2.name, scope_3, "name", "3 39 3 47"));
        position = "3:49";
        tape.at = hbsRecord(tape, tape.at, text_6, hbsLambda(hbsFields(object = hbsFields(object = product).maker ?? hbsLookup(scope_3, object, "maker")).name ?? hbsLookup(scope_3, object, "name"), scope_3));
        position = "3:72";
        tape.at = hbsRecord(tape, tape.at, text_6, hbsLambda(hbsFields(object = hbsOuter(scope_3, 1)).currency ?? hbsLookup(scope_3, object, "currency"), scope_3));
        tape.at = recordConstant(tape, tape.at, text_7);
      }
    } else {
      position = "5:1";
      callee = hbsCallee(scope_2, scope_2.context, {
        reason: "sold out"
      });
      if (partial = hbsFind(callee, "empty")) {
        {
          const template = partial;
          yield* streamOf(template)(callee, context, nextDepth(depth));
          if (hasChunk(tape)) {
            yield;
          }
        }
      } else if (slots?.$empty) {
        yield* slots.$empty();
        if (hasChunk(tape)) {
          yield;
        }
      } else {
        yield* empty_stream(callee, context, nextDepth(depth));
        if (hasChunk(tape)) {
          yield;
        }
      }
    }
    return;
  } catch (thrown) {
    throw locateNested(thrown, position, "handlebars.hbs");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context);
}
export {render as includeString, template_2 as default, write as includeBytes, bytes, steps as includeStream, stream};
