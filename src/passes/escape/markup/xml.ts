// These functions read XML outside tags. A DOCTYPE's internal subset is read as text with declarations in it.

import { cdataEndAcrossValue } from "../../../diagnostics/catalogue/escaping.js";
import { extendName, refuse } from "../state.js";
import { PARTIAL_MARKUP, skipPast } from "./html.js";
import type { Reader } from "./reader.js";

export function text(reader: Reader): void {
  const { state, input, offset } = reader;
  if (state.code && reader.take(/[^<\]]*\]/y)) {
    Object.assign(state, { mode: "declaration", code: undefined });
    return;
  }
  if (offset < reader.start && input.slice(0, reader.start + 2).includes("]]>")) refuse(cdataEndAcrossValue);
  reader.feedDecoded(reader.find(/</g)?.index ?? input.length);
  if (reader.done) {
    reader.offset = offset;
    reader.finish("]]");
    return;
  }
  state.tail = reader.take(PARTIAL_MARKUP);
  if (state.tail) return;
  if (reader.take(/<!--/y)) state.mode = "comment";
  else if (reader.take(/<!\[CDATA\[/y)) state.mode = "cdata";
  else if (reader.take(/<!/y)) state.mode = "declaration";
  else if (reader.take(/<\?/y)) Object.assign(state, { mode: "instruction", justOpened: true });
  else if (!reader.take(/<(?=\s)/y))
    Object.assign(state, { mode: "tagName", tag: reader.take(/<\/?/y).slice(1) });
}

export function comment(reader: Reader): void {
  skipPast(reader, /-->/g, "--");
}

export function instruction(reader: Reader): void {
  const { state } = reader;
  if (state.justOpened) {
    state.tag = extendName(state.tag, reader.take(/[^\s?]*/y));
    if (reader.done) return;
    state.justOpened = undefined;
  }
  skipPast(reader, /\?>/g, "?");
  if (state.mode === "text") state.tag = "";
}

export function declaration(reader: Reader): void {
  const { state } = reader;
  const found = reader.find(state.quote ? new RegExp(state.quote, "g") : /["'[>]/g);
  reader.offset = found ? found.index + 1 : reader.input.length;
  if (!found) return;
  if (found[0] === "[") state.code = "!DOCTYPE";
  if (found[0] === "[" || found[0] === ">") state.mode = "text";
  else state.quote = state.quote ? "" : found[0];
}
