import { unfinishedEntity, unsupported } from "../../../diagnostics/catalogue/miva.js";
import type { Source } from "../../../diagnostics/source.js";
import type { Command, Term } from "../syntax.js";
import { bracedEnd } from "./attribute-value.js";
import { Cursor } from "./cursor.js";
import { wholeExpression } from "./expression.js";
import { readMacro } from "./lvalues.js";
import { NEEDS, PAGE_TAGS } from "./page-tags.js";
import { Parser } from "./parser.js";
import { Tag } from "./tag.js";

/**
 * The parser stops at Miva's tags and macros everywhere, and at `html`, which ends the current HTML state.
 */
const stopsAt = (html: string) => new RegExp(`(</?(?:mv[a-z]+|miva)(?![\\w:-]))|&\\[|${html}`, "gi");

const STOPS = {
  text: stopsAt("<(?:/?[a-z][\\w:-]*(?=[\\s/><])|!--|!doctype)"),
  tag: stopsAt("=\\s*[\"']|>"),
  '"': stopsAt('"'),
  "'": stopsAt("'"),
  comment: stopsAt("-->"),
};

/**
 * Parses a page (.mv). It tracks the HTML too, because HTML attributes may be expressions and HTML tags have
 * their own output level.
 */
export class PageParser extends Parser {
  #htmlState: keyof typeof STOPS = "text";
  /** The text from this offset on has been read but not yet added to the body. */
  #pending = 0;

  constructor(source: Source) {
    super(source, false, PAGE_TAGS);
  }

  spell(key: string): string {
    return key.replace(
      /^(\/?)(.*)/,
      (_, slash, name) => `<${slash}${name === "miva" ? "" : "Mv"}${name.toUpperCase()}>`,
    );
  }

  nextTag(body: Command[]): Tag | undefined {
    this.#pending = this.at;
    let found = this.seek(STOPS[this.#htmlState]);
    for (; found !== undefined && found[1] === undefined; found = this.seek(STOPS[this.#htmlState])) {
      if (found[0] === "&[") this.#macro(body);
      else this.#html(found[0], body);
    }
    this.#flush(body, this.#kind());
    return found && this.#tag(found[0]);
  }

  #flush(body: Command[], kind: "html" | "text"): void {
    this.addText(body, this.spanFrom(this.#pending), kind);
    this.#pending = this.at;
  }

  /** Prints a value instead of the text from here to `end`. */
  #substitute(body: Command[], value: Term, end: number): void {
    const kind = this.#kind();
    this.#flush(body, kind);
    if (this.level[kind]) this.add(body, { kind: "print", value, span: { start: this.at, end } });
    this.#pending = this.at = end;
  }

  #kind(): "html" | "text" {
    return this.#htmlState === "text" ? "text" : "html";
  }

  #tag(opening: string): Tag {
    const needs = NEEDS.get(opening.toLowerCase().replace("<mv", ""));
    if (needs === undefined) return new Tag(this.file, this, opening);
    throw this.source.error(
      { start: this.at, end: this.at + opening.length },
      unsupported(`${opening}>`, needs),
    );
  }

  #macro(body: Command[]): void {
    const start = this.at;
    const cursor = new Cursor(this.file, { start, end: this.text.length });
    const value = readMacro(cursor);
    if (value !== undefined) {
      this.#substitute(body, value, cursor.at);
      return;
    }
    this.at += 2;
    if (this.text[start - 1] !== "&" && this.peek(/[a-z]/iy)) {
      this.source.warn(this.spanFrom(start), unfinishedEntity("&["));
    }
  }

  #html(token: string, body: Command[]): void {
    // Tags and text are split only if just one of them is printed, so that most pages stay in one piece.
    const separate = this.level.html !== this.level.text;
    if (separate) this.#flush(body, this.#kind());
    this.at += token.length;
    if (separate) this.#flush(body, "html");
    if (this.#htmlState === "text") this.#htmlState = token === "<!--" ? "comment" : "tag";
    else if (token.endsWith(">")) this.#htmlState = "text";
    else if (this.#htmlState !== "tag") this.#htmlState = "tag";
    else {
      this.#htmlState = token.endsWith('"') ? '"' : "'";
      if (this.#htmlState === '"') this.#attributeExpression(body);
    }
  }

  #attributeExpression(body: Command[]): void {
    const span = { start: this.at, end: bracedEnd(this.text, this.at) };
    // No expression starts with a brace, so `"{{ a }}"` is left for a framework in the browser.
    if (span.end < 0 || this.sees("{{")) return;
    const cursor = new Cursor(this.file, { start: span.start + 1, end: span.end - 1 });
    const value = this.source.recover(() => wholeExpression(cursor));
    if (value === undefined) this.at = span.end;
    else this.#substitute(body, value, span.end);
  }
}
