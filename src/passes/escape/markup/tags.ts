// These functions are the states of the HTML tokenizer between a tag's "<" and ">". They read well-formed XML
// too.

import { lateControllingAttribute, unquotable } from "../../../diagnostics/catalogue/escaping.js";
import { extendName, refuse } from "../state.js";
import * as elements from "./elements.js";
import { namespaceOf, openCode, treeAfterTag } from "./foreign.js";
import type { Reader } from "./reader.js";

const SPACE = /[\t\n\f\r ]*/y;
const VALUE_ENDS: Record<string, RegExp> = { '"': /"/g, "'": /'/g, "": /[\t\n\f\r >]/g };

export function tagName(reader: Reader): void {
  const { state } = reader;
  state.tag = extendName(state.tag, reader.take(/[^\t\n\f\r />]*/y));
  if (!reader.done) state.mode = "beforeName";
}

export function beforeName(reader: Reader): void {
  const { state } = reader;
  const selfClosing = reader.take(/[\t\n\f\r /]*/y).endsWith("/");
  if (reader.done) {
    state.tail = selfClosing ? "/" : "";
  } else if (reader.take(/>/y)) {
    endTag(reader, selfClosing);
  } else {
    state.attribute = reader.take(/=/y);
    state.mode = "name";
  }
}

export function name(reader: Reader): void {
  const { state } = reader;
  state.attribute = extendName(state.attribute, reader.take(/[^\t\n\f\r />=]*/y));
  if (!reader.done) state.mode = "afterName";
}

export function afterName(reader: Reader): void {
  reader.take(SPACE);
  if (reader.take(/=/y)) reader.state.mode = "beforeValue";
  else if (!reader.done) endAttribute(reader);
}

export function beforeValue(reader: Reader): void {
  const { state } = reader;
  reader.take(SPACE);
  if (reader.done) return;
  state.mode = "value";
  state.quote = reader.take(/["']/y);
  reader.valueStart = reader.offset;
  if (isFirstControllingAttribute(reader)) {
    state.controlling = "";
    state.embedded = { language: "controlling" };
  } else if (!state.xml && !reader.find(VALUE_ENDS[state.quote] as RegExp)) {
    // A value that ends in this same text holds no data, so its language does not matter.
    state.embedded = elements.attributeLanguage(state);
  }
}

export function value(reader: Reader): void {
  const { state } = reader;
  const end = reader.find(VALUE_ENDS[state.quote] as RegExp);
  const decoded = reader.feedDecoded(end?.index ?? reader.input.length);
  if (state.embedded?.language === "controlling")
    state.controlling = extendName(state.controlling ?? "", decoded.replace(/\s+/g, " "));
  if (!end) return;
  reader.offset += state.quote.length;
  endAttribute(reader);
}

export function afterAddedQuote(reader: Reader): void {
  if (!/[\t\n\f\r />]/.test(reader.input.charAt(reader.offset))) refuse(unquotable);
  reader.state.mode = "beforeName";
}

/** If a tag repeats its controlling attribute, only the first counts. */
function isFirstControllingAttribute({ state }: Reader): boolean {
  return !state.xml && state.controlling === undefined && elements.isControllingAttribute(state);
}

function endAttribute(reader: Reader): void {
  const { state } = reader;
  if (isFirstControllingAttribute(reader)) state.controlling = "";
  if (state.awaitsControlling && elements.controlsUrl(state))
    refuse(lateControllingAttribute(state.attribute));
  Object.assign(state, { mode: "beforeName", attribute: "", quote: "", reference: "", embedded: undefined });
}

function endTag({ state }: Reader, selfClosing: boolean): void {
  const { tag } = state;
  const before = { ...state };
  Object.assign(state, { mode: "text", tag: "", controlling: undefined, awaitsControlling: undefined });
  if (state.xml) return;
  if (tag === "noscript" || tag === "/noscript") state.noscript = tag === "noscript";
  const isHtml = namespaceOf(before) === "html";
  if (!isHtml || state.foreign.length > 0) {
    Object.assign(state, treeAfterTag(before, selfClosing));
    state.code = openCode(state.foreign);
  }
  state.justOpened = (isHtml && elements.DROPS_FIRST_NEWLINE.has(tag)) || undefined;
  if (isHtml && (elements.RAW_TEXT.has(tag) || elements.ESCAPABLE_TEXT.has(tag))) {
    Object.assign(state, { mode: "rawText", tag, embedded: elements.contentLanguage(before) });
  } else if (state.code) {
    const starts = tag === state.code && !selfClosing && !before.code;
    state.embedded = starts ? elements.contentLanguage(before) : elements.afterChild(state.code);
  }
}
