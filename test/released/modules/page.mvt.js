import {CHUNK_LENGTH, locate, mivaEncodeEntities, mivaEndLoop, mivaGet, mivaLocal, mivaLoop, mivaMember, mivaNext, mivaRounds, mivaSet, mivaSetting, mivaStoreFrame, mivaText, renderBytes, renderStream, room, writeText} from "sigilate/runtime";
function render(data, context) {
  let out = "";
  let frame;
  let rows;
  let row;
  let l_pos1;
  let loop;
  let place = "1:1";
  try {
    frame = mivaStoreFrame(data);
    rows = mivaSetting(frame, "rows");
    row = mivaSetting(frame, "row");
    l_pos1 = mivaLocal(frame, "pos1");
    loop = mivaLoop(rows, row);
    foreach: while ((place = "1:1", mivaNext(loop))) {
      place = "1:1";
      mivaSet(l_pos1, mivaRounds(loop));
      place = "1:42";
      out = out + mivaEncodeEntities(mivaText(mivaMember(mivaGet(row), "slug"))) + ",";
    }
    place = "1:1";
    mivaEndLoop(loop);
    return out;
  } catch (thrown) {
    throw locate(thrown, place, "templates/page.mvt");
  }
}
function write(sink, at, data, context) {
  let view;
  let frame;
  let rows;
  let row;
  let l_pos1;
  let loop;
  let place = "1:1";
  try {
    frame = mivaStoreFrame(data);
    rows = mivaSetting(frame, "rows");
    row = mivaSetting(frame, "row");
    l_pos1 = mivaLocal(frame, "pos1");
    loop = mivaLoop(rows, row);
    foreach: while ((place = "1:1", mivaNext(loop))) {
      place = "1:1";
      mivaSet(l_pos1, mivaRounds(loop));
      place = "1:42";
      at = writeText(sink, at, mivaEncodeEntities(mivaText(mivaMember(mivaGet(row), "slug"))));
      view = room(sink, at);
      view.setInt32(at, 44, true);
      at += 1;
    }
    place = "1:1";
    mivaEndLoop(loop);
    return at;
  } catch (thrown) {
    throw locate(thrown, place, "templates/page.mvt");
  }
}
function bytes(data, context) {
  return renderBytes(write, data, context);
}
function* steps(data, context) {
  let out = "";
  let frame;
  let rows;
  let row;
  let l_pos1;
  let loop;
  let place = "1:1";
  try {
    frame = mivaStoreFrame(data);
    rows = mivaSetting(frame, "rows");
    row = mivaSetting(frame, "row");
    l_pos1 = mivaLocal(frame, "pos1");
    loop = mivaLoop(rows, row);
    foreach: while ((place = "1:1", mivaNext(loop))) {
      if (out.length >= CHUNK_LENGTH) {
        yield out;
        out = "";
      }
      place = "1:1";
      mivaSet(l_pos1, mivaRounds(loop));
      place = "1:42";
      out = out + mivaEncodeEntities(mivaText(mivaMember(mivaGet(row), "slug"))) + ",";
    }
    place = "1:1";
    mivaEndLoop(loop);
    yield out;
  } catch (thrown) {
    throw locate(thrown, place, "templates/page.mvt");
  }
}
function stream(data, context) {
  return renderStream(steps, data, context);
}
export {render as includeString, render as default, write as includeBytes, bytes, steps as includeStream, stream};
