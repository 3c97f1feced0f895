// These functions are the states of the HTML tokenizer outside tags.

import { ESCAPABLE_TEXT, SPECIAL } from "./elements.js";
import { isForeign } from "./foreign.js";
import type { Reader } from "./reader.js";

/** Matches a "<" that starts markup, or may once more text follows. Any other "<" is text. */
const OPENING = /<(?:[a-z!/?]|$)/gi;
/** Matches the start of markup whose kind only the next text can show. */
export const PARTIAL_MARKUP = /<(?:\/|!-?|!\[(?:C(?:D(?:A(?:TA?)?)?)?)?)?$/y;

/** Matches text and tags that leave the state unchanged. They are most of a page, so one step skips many. */
const ORDINARY_MARKUP = new RegExp(
  `(?:[^<]*</?(?!(?:${SPECIAL.join("|")})[ \\n/>])[a-z][\\w-]*(?:[ \\n]+[\\w:@.-]+(?:="[^"]*")?){0,20} ?/?>){1,100}`,
  "iy",
);

export function text(reader: Reader): void {
  const { state } = reader;
  state.justOpened = undefined;
  if (state.foreign.length === 0 && reader.take(ORDINARY_MARKUP)) state.reference = "";
  reader.feedDecoded(reader.find(OPENING)?.index ?? reader.input.length);
  if (reader.done) return;
  state.tail = reader.take(PARTIAL_MARKUP);
  if (state.tail) return;
  const tag = reader.take(/<\/?(?=[a-z])/iy);
  if (tag) {
    Object.assign(state, { mode: "tagName", tag: tag.slice(1), embedded: undefined });
  } else if (reader.take(/<!--/y)) {
    Object.assign(state, { mode: "comment", justOpened: true });
  } else {
    state.mode = isForeign(state) && reader.take(/<!\[CDATA\[/y) ? "cdata" : "declaration";
  }
}

export function startsConditional({ state, input, offset }: Reader): boolean {
  if (state.mode !== "comment" || !state.justOpened || state.conditional !== undefined) return false;
  return !state.noscript && state.foreign.length === 0 && /^\[if/i.test(input.slice(offset, offset + 3));
}

export function comment(reader: Reader): void {
  const { state } = reader;
  // `<!-->` and `<!--->` are whole comments, and `<!--[if` starts a conditional one.
  state.tail = state.justOpened ? reader.take(/(?:-|\[i?)$/iy) : "";
  if (state.tail) return;
  const abrupt = state.justOpened && reader.take(/-?>/y);
  state.justOpened = undefined;
  if (abrupt) state.mode = "text";
  else skipPast(reader, /--!?>/g, "--!");
}

export function declaration(reader: Reader): void {
  skipPast(reader, />/g, "");
}

export function cdata(reader: Reader): void {
  reader.feedRaw(reader.find(/\]\]>/g)?.index ?? reader.input.length);
  skipPast(reader, /\]\]>/g, "]]");
}

/**
 * Returns to the text mode after `end`. If `end` is not found, any start of `partial` is kept for the next
 * text.
 */
export function skipPast(reader: Reader, end: RegExp, partial: string): void {
  const found = reader.find(end);
  if (found) {
    reader.offset = found.index + found[0].length;
    reader.state.mode = "text";
  } else {
    reader.finish(partial);
  }
}

export function rawText(reader: Reader): void {
  const { state, input } = reader;
  const { tag } = state;
  const from = reader.offset;
  state.justOpened = undefined;
  const end = tag === "script" ? scriptEnd(reader) : elementEnd(reader);
  if (end !== undefined) {
    reader.offset = end + `</${tag}`.length;
    Object.assign(state, {
      mode: "beforeName",
      tag: `/${tag}`,
      reference: "",
      scriptEscapeLevel: undefined,
      embedded: undefined,
    });
    return;
  }
  const scanned = reader.offset;
  reader.offset = from;
  if (ESCAPABLE_TEXT.has(tag)) reader.feedDecoded(input.length);
  else reader.feedRaw(input.length);
  reader.offset = scanned;
  if (tag !== "script") reader.finish(`</${tag}`);
  else reader.finish("</script", ...(state.scriptEscapeLevel ? ["<script", "--"] : ["<!-"]));
}

function elementEnd(reader: Reader): number | undefined {
  const { tag } = reader.state;
  return tag === "plaintext" ? undefined : reader.find(new RegExp(`</${tag}[\\t\\n\\f\\r />]`, "gi"))?.index;
}

function scriptEnd(reader: Reader): number | undefined {
  const { state } = reader;
  const marker = /<!(?=--)|-->|<\/?script(?=[\t\n\f\r />])/gi;
  for (let found = reader.find(marker); found; found = reader.find(marker)) {
    const [text] = found;
    if (text === "<!") state.scriptEscapeLevel ??= 1;
    else if (text === "-->") state.scriptEscapeLevel = undefined;
    else if (text[1] !== "/") state.scriptEscapeLevel &&= 2;
    else if (state.scriptEscapeLevel === 2) state.scriptEscapeLevel = 1;
    else return found.index;
    reader.offset = found.index + text.length;
  }
  return undefined;
}
