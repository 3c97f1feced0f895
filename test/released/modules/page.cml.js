import {CHUNK_LENGTH, cmlCount, cmlGet, cmlNextNumber, cmlPlus, cmlScope, cmlText, cmlVariable, locate, renderBytes, renderStream, room, toUpper, writeText} from "sigilate/runtime";
function render(data, context) {
  let out = "";
  let scope;
  let i;
  let name;
  let loop;
  let place = "1:1";
  try {
    scope = cmlScope(data);
    i = cmlVariable(scope, "i");
    name = cmlVariable(scope, "name");
    loop = cmlCount(cmlVariable(scope, "i"), " 1 3");
    count: while ((place = "1:1", cmlNextNumber(loop))) {
      place = "2:2";
      out = out + cmlText(cmlGet(i)) + " ";
      place = "2:7";
      out = out + toUpper(cmlText(cmlGet(name))) + " ";
      place = "2:23";
      out = out + cmlText(cmlPlus(cmlGet(i), 1)) + "\n";
    }
    return out;
  } catch (thrown) {
    throw locate(thrown, place, "templates/page.cml");
  }
}
function write(sink, at, data, context) {
  let view;
  let scope;
  let i;
  let name;
  let loop;
  let place = "1:1";
  try {
    scope = cmlScope(data);
    i = cmlVariable(scope, "i");
    name = cmlVariable(scope, "name");
    loop = cmlCount(cmlVariable(scope, "i"), " 1 3");
    count: while ((place = "1:1", cmlNextNumber(loop))) {
      place = "2:2";
      at = writeText(sink, at, cmlText(cmlGet(i)));
      view = room(sink, at);
      view.setInt32(at, 32, true);
      at += 1;
      place = "2:7";
      at = writeText(sink, at, toUpper(cmlText(cmlGet(name))));
      view = room(sink, at);
      view.setInt32(at, 32, true);
      at += 1;
      place = "2:23";
      at = writeText(sink, at, cmlText(cmlPlus(cmlGet(i), 1)));
      view = room(sink, at);
      view.setInt32(at, 10, true);
      at += 1;
    }
    return at;
  } catch (thrown) {
    throw locate(thrown, place, "templates/page.cml");
  }
}
function bytes(data, context) {
  return renderBytes(write, data, context);
}
function* steps(data, context) {
  let out = "";
  let scope;
  let i;
  let name;
  let loop;
  let place = "1:1";
  try {
    scope = cmlScope(data);
    i = cmlVariable(scope, "i");
    name = cmlVariable(scope, "name");
    loop = cmlCount(cmlVariable(scope, "i"), " 1 3");
    count: while ((place = "1:1", cmlNextNumber(loop))) {
      if (out.length >= CHUNK_LENGTH) {
        yield out;
        out = "";
      }
      place = "2:2";
      out = out + cmlText(cmlGet(i)) + " ";
      place = "2:7";
      out = out + toUpper(cmlText(cmlGet(name))) + " ";
      place = "2:23";
      out = out + cmlText(cmlPlus(cmlGet(i), 1)) + "\n";
    }
    yield out;
  } catch (thrown) {
    throw locate(thrown, place, "templates/page.cml");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context);
}
export {render as includeString, render as default, write as includeBytes, bytes, steps as includeStream, stream};
