import {cmlCount, cmlGet, cmlGreater, cmlNextNumber, cmlPlus, cmlScope, cmlText, cmlVariable, hasChunk, locate, recordConstant, recordVerbatim, renderBytes, renderStream, streamTape, toUpper} from "sigilate/runtime";
const text = {
  text: "<li>",
  address: 0
};
const text_2 = {
  text: " ",
  address: 0
};
const text_3 = {
  text: "</li>\n",
  address: 0
};
function render(data, context) {
  let out = "";
  let scope;
  let n;
  let name;
  let loop;
  let position = "1:1";
  try {
    scope = cmlScope(data);
    n = cmlVariable(scope, "n");
    name = cmlVariable(scope, "name");
    loop = cmlCount(cmlVariable(scope, "n"), " 1 " + cmlText(cmlGet(cmlVariable(scope, "rows"))));
    count: while ((position = "1:1", cmlNextNumber(loop))) {
      position = "2:3";
      if (cmlGreater(cmlGet(n), 1)) {
        position = "3:10";
        out = out + "<li>" + toUpper(cmlText(cmlGet(name)));
        position = "3:26";
        out = out + " " + cmlText(cmlPlus(cmlGet(n), 1));
        out += "</li>\n";
      }
    }
    return out;
  } catch (thrown) {
    throw locate(thrown, position, "cml.cml");
  }
}
function write(tape, at, data, context) {
  let scope;
  let n;
  let name;
  let loop;
  let position = "1:1";
  try {
    scope = cmlScope(data);
    n = cmlVariable(scope, "n");
    name = cmlVariable(scope, "name");
    loop = cmlCount(cmlVariable(scope, "n"), " 1 " + cmlText(cmlGet(cmlVariable(scope, "rows"))));
    count: while ((position = "1:1", cmlNextNumber(loop))) {
      position = "2:3";
      if (cmlGreater(cmlGet(n), 1)) {
        position = "3:10";
        at = recordVerbatim(tape, at, text, toUpper(cmlText(cmlGet(name))));
        position = "3:26";
        at = recordVerbatim(tape, at, text_2, cmlText(cmlPlus(cmlGet(n), 1)));
        at = recordConstant(tape, at, text_3);
      }
    }
    return at;
  } catch (thrown) {
    throw locate(thrown, position, "cml.cml");
  }
}
function bytes(data, context, borrower) {
  return renderBytes(write, data, context, borrower === bytes);
}
function* steps(data, context) {
  const tape = streamTape();
  let scope;
  let n;
  let name;
  let loop;
  let position = "1:1";
  try {
    scope = cmlScope(data);
    n = cmlVariable(scope, "n");
    name = cmlVariable(scope, "name");
    loop = cmlCount(cmlVariable(scope, "n"), " 1 " + cmlText(cmlGet(cmlVariable(scope, "rows"))));
    count: while ((position = "1:1", cmlNextNumber(loop))) {
      if (hasChunk(tape)) {
        yield;
      }
      position = "2:3";
      if (cmlGreater(cmlGet(n), 1)) {
        position = "3:10";
        tape.at = recordVerbatim(tape, tape.at, text, toUpper(cmlText(cmlGet(name))));
        position = "3:26";
        tape.at = recordVerbatim(tape, tape.at, text_2, cmlText(cmlPlus(cmlGet(n), 1)));
        tape.at = recordConstant(tape, tape.at, text_3);
      }
    }
    return;
  } catch (thrown) {
    throw locate(thrown, position, "cml.cml");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context);
}
export {render as includeString, render as default, write as includeBytes, bytes, steps as includeStream, stream};
