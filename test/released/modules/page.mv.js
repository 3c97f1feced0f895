import {locate, locateNested, mivaBare, mivaCall, mivaDefine, mivaFrame, mivaGet, mivaGlobal, mivaLocal, mivaNumber, mivaParameter, mivaReturn, mivaSystem, mivaText, mivaVariable, renderBytes, renderStream, room, toUpper, writeText} from "sigilate/runtime";
function render(data, context) {
  let out = "";
  let frame;
  let g_n;
  let l_n;
  let s_n;
  let g_name;
  let l_name;
  let s_name;
  let twice;
  let place = "1:1";
  try {
    frame = mivaFrame(data);
    g_n = mivaGlobal(frame, "n");
    l_n = mivaLocal(frame, "n");
    s_n = mivaSystem(frame, "n");
    g_name = mivaGlobal(frame, "name");
    l_name = mivaLocal(frame, "name");
    s_name = mivaSystem(frame, "name");
    mivaDefine(frame, "twice", twice = x => {
      let out = "";
      let l_x;
      let place = "1:1";
      try {
        l_x = mivaVariable();
        mivaParameter(l_x, x, false);
        place = "1:41";
        mivaReturn(frame, mivaNumber(mivaGet(l_x)) * 2);
        return out;
        return out;
      } catch (thrown) {
        throw locateNested(thrown, place, "templates/page.mv");
      }
    });
    place = "1:88";
    out = out + mivaText(mivaCall(frame, twice, mivaGet(mivaBare(s_n, l_n, g_n)))) + " ";
    place = "1:117";
    out += toUpper(mivaText(mivaGet(mivaBare(s_name, l_name, g_name))));
    return out;
  } catch (thrown) {
    throw locate(thrown, place, "templates/page.mv");
  }
}
function write(sink, at, data, context) {
  let view;
  let frame;
  let g_n;
  let l_n;
  let s_n;
  let g_name;
  let l_name;
  let s_name;
  let twice;
  let place = "1:1";
  try {
    frame = mivaFrame(data);
    g_n = mivaGlobal(frame, "n");
    l_n = mivaLocal(frame, "n");
    s_n = mivaSystem(frame, "n");
    g_name = mivaGlobal(frame, "name");
    l_name = mivaLocal(frame, "name");
    s_name = mivaSystem(frame, "name");
    mivaDefine(frame, "twice", twice = x => {
      let out = "";
      let l_x;
      let place = "1:1";
      try {
        l_x = mivaVariable();
        mivaParameter(l_x, x, false);
        place = "1:41";
        mivaReturn(frame, mivaNumber(mivaGet(l_x)) * 2);
        return out;
        return out;
      } catch (thrown) {
        throw locateNested(thrown, place, "templates/page.mv");
      }
    });
    place = "1:88";
    at = writeText(sink, at, mivaText(mivaCall(frame, twice, mivaGet(mivaBare(s_n, l_n, g_n)))));
    view = room(sink, at);
    view.setInt32(at, 32, true);
    at += 1;
    place = "1:117";
    at = writeText(sink, at, toUpper(mivaText(mivaGet(mivaBare(s_name, l_name, g_name)))));
    return at;
  } catch (thrown) {
    throw locate(thrown, place, "templates/page.mv");
  }
}
function bytes(data, context) {
  return renderBytes(write, data, context);
}
function* steps(data, context) {
  let out = "";
  let frame;
  let g_n;
  let l_n;
  let s_n;
  let g_name;
  let l_name;
  let s_name;
  let twice;
  let place = "1:1";
  try {
    frame = mivaFrame(data);
    g_n = mivaGlobal(frame, "n");
    l_n = mivaLocal(frame, "n");
    s_n = mivaSystem(frame, "n");
    g_name = mivaGlobal(frame, "name");
    l_name = mivaLocal(frame, "name");
    s_name = mivaSystem(frame, "name");
    mivaDefine(frame, "twice", twice = x => {
      let out = "";
      let l_x;
      let place = "1:1";
      try {
        l_x = mivaVariable();
        mivaParameter(l_x, x, false);
        place = "1:41";
        mivaReturn(frame, mivaNumber(mivaGet(l_x)) * 2);
        return out;
        return out;
      } catch (thrown) {
        throw locateNested(thrown, place, "templates/page.mv");
      }
    });
    place = "1:88";
    out = out + mivaText(mivaCall(frame, twice, mivaGet(mivaBare(s_n, l_n, g_n)))) + " ";
    place = "1:117";
    out += toUpper(mivaText(mivaGet(mivaBare(s_name, l_name, g_name))));
    yield out;
  } catch (thrown) {
    throw locate(thrown, place, "templates/page.mv");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context);
}
export {render as includeString, render as default, write as includeBytes, bytes, steps as includeStream, stream};
