import {locate, locateNested, mivaCall, mivaDefine, mivaFrame, mivaGet, mivaGlobal, mivaGreater, mivaNumber, mivaParameter, mivaReturn, mivaText, mivaVariable, recordConstant, recordVerbatim, renderBytes, renderStream, streamTape} from "sigilate/runtime";
const text = {
  text: "\n<b>",
  address: 0
};
const text_2 = {
  text: "</b>\n",
  address: 0
};
const text_3 = {
  text: "\n\n",
  address: 0
};
function render(data, context) {
  let out = "";
  let frame;
  let g_count;
  let twice;
  let position = "1:1";
  try {
    frame = mivaFrame(data);
    g_count = mivaGlobal(frame, "count");
    mivaDefine(frame, "twice", twice = n => {
      let out = "";
      let l_n;
      let position = "1:1";
      try {
        l_n = mivaVariable();
        mivaParameter(l_n, n, false);
        position = "1:41";
        mivaReturn(frame, mivaNumber(mivaGet(l_n)) * 2);
        return out;
        return out;
      } catch (thrown) {
        throw locateNested(thrown, position, "miva.mv");
      }
    });
    position = "2:1";
    if (mivaGreater(mivaGet(g_count), 0)) {
      position = "2:34";
      out = out + "\n<b>" + mivaText(mivaCall(frame, twice, mivaGet(g_count)));
      out += "</b>\n";
    } else {
      out += "\n\n";
    }
    return out;
  } catch (thrown) {
    throw locate(thrown, position, "miva.mv");
  }
}
function write(tape, at, data, context) {
  let frame;
  let g_count;
  let twice;
  let position = "1:1";
  try {
    frame = mivaFrame(data);
    g_count = mivaGlobal(frame, "count");
    mivaDefine(frame, "twice", twice = n => {
      let out = "";
      let l_n;
      let position = "1:1";
      try {
        l_n = mivaVariable();
        mivaParameter(l_n, n, false);
        position = "1:41";
        mivaReturn(frame, mivaNumber(mivaGet(l_n)) * 2);
        return out;
        return out;
      } catch (thrown) {
        throw locateNested(thrown, position, "miva.mv");
      }
    });
    position = "2:1";
    if (mivaGreater(mivaGet(g_count), 0)) {
      position = "2:34";
      at = recordVerbatim(tape, at, text, mivaText(mivaCall(frame, twice, mivaGet(g_count))));
      at = recordConstant(tape, at, text_2);
    } else {
      at = recordConstant(tape, at, text_3);
    }
    return at;
  } catch (thrown) {
    throw locate(thrown, position, "miva.mv");
  }
}
function bytes(data, context, borrower) {
  return renderBytes(write, data, context, borrower === bytes);
}
function* steps(data, context) {
  const tape = streamTape();
  let frame;
  let g_count;
  let twice;
  let position = "1:1";
  try {
    frame = mivaFrame(data);
    g_count = mivaGlobal(frame, "count");
    mivaDefine(frame, "twice", twice = n => {
      let out = "";
      let l_n;
      let position = "1:1";
      try {
        l_n = mivaVariable();
        mivaParameter(l_n, n, false);
        position = "1:41";
        mivaReturn(frame, mivaNumber(mivaGet(l_n)) * 2);
        return out;
        return out;
      } catch (thrown) {
        throw locateNested(thrown, position, "miva.mv");
      }
    });
    position = "2:1";
    if (mivaGreater(mivaGet(g_count), 0)) {
      position = "2:34";
      tape.at = recordVerbatim(tape, tape.at, text, mivaText(mivaCall(frame, twice, mivaGet(g_count))));
      tape.at = recordConstant(tape, tape.at, text_2);
    } else {
      tape.at = recordConstant(tape, tape.at, text_3);
    }
    return;
  } catch (thrown) {
    throw locate(thrown, position, "miva.mv");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context);
}
export {render as includeString, render as default, write as includeBytes, bytes, steps as includeStream, stream};
