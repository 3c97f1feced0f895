import {charge, collect, createBudget, encode, escapeTags, locateNested, recounted, renderBytes, renderStream, room, textOfBytes, withBudget, writeEncoded, writeText} from "sigilate/runtime";
let text;
function render(data, context, depth, slots) {
  let out = "";
  let place = "1:1";
  try {
    charge(7, 171);
    out += "<title>";
    {
      let markup = "";
      place = "1:8";
      charge(1, 0);
      if (slots?.$title) {
        markup += slots.$title();
      }
      out += recounted(escapeTags(markup), markup);
    }
    out += "</title><main>";
    place = "1:39";
    if (slots?.$) {
      out += slots.$();
    }
    out += "</main>\n<footer>A text that is longer than what version 1 stores as numbers, so that the module encodes it once and then copies it: 😀 and é.</footer>";
    return out;
  } catch (thrown) {
    throw locateNested(thrown, place, "templates/base.sigil");
  }
}
function template(data, context) {
  return withBudget(createBudget(5000, 2000, 1000), () => {
    return render(data, context, 0);
  });
}
function write(sink, at, data, context, depth, slots) {
  let view;
  let place = "1:1";
  try {
    charge(7, 171);
    view = room(sink, at);
    view.setFloat64(at, 1.6908439793445893e-307, true);
    at += 7;
    {
      let markup = "";
      place = "1:8";
      charge(1, 0);
      if (slots?.$title) {
        markup += textOfBytes(slots.$title);
      }
      at = writeText(sink, at, recounted(escapeTags(markup), markup));
    }
    view = room(sink, at);
    view.setFloat64(at, 3.990466018220459e-8, true);
    view.setFloat64(at + 8, 3.39146102356305e-310, true);
    at += 14;
    place = "1:39";
    if (slots?.$) {
      at = slots.$(sink, at);
    }
    at = writeEncoded(sink, at, text ??= encode("</main>\n<footer>A text that is longer than what version 1 stores as numbers, so that the module encodes it once and then copies it: 😀 and é.</footer>"));
    return at;
  } catch (thrown) {
    throw locateNested(thrown, place, "templates/base.sigil");
  }
}
function bytes(data, context) {
  return withBudget(createBudget(5000, 2000, 1000), () => {
    return renderBytes(write, data, context);
  });
}
function* steps(data, context, depth, slots) {
  let out = "";
  let place = "1:1";
  try {
    charge(7, 171);
    out += "<title>";
    {
      let markup = "";
      place = "1:8";
      charge(1, 0);
      if (slots?.$title) {
        markup += yield* collect(slots.$title());
      }
      out += recounted(escapeTags(markup), markup);
    }
    out += "</title><main>";
    place = "1:39";
    if (slots?.$) {
      yield out;
      out = "";
      yield* slots.$();
    }
    out += "</main>\n<footer>A text that is longer than what version 1 stores as numbers, so that the module encodes it once and then copies it: 😀 and é.</footer>";
    yield out;
  } catch (thrown) {
    throw locateNested(thrown, place, "templates/base.sigil");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context, createBudget(5000, 2000, 1000));
}
export {render as includeString, template as default, write as includeBytes, bytes, steps as includeStream, stream};
