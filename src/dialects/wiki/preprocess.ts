// The preprocessor matches braces as MediaWiki does. Any text is valid, as whatever is never closed stays
// text.

import type { Source } from "../../diagnostics/source.js";
import type { Braces, Node, Part, Tag } from "./ast.js";
import { type Omission, TagScanner } from "./tag-scanner.js";

/** Links, headings and `-{ }-` are tracked too, because they hide the `|`, `=` and `}}` inside them. */
interface Opening {
  kind: "braces" | "link" | "heading" | "variant";
  start: number;
  /** This many of its braces or brackets are still open. */
  count: number;
  /** The current part follows a `|` and has had no `=`. */
  wantsEquals: boolean;
  /** A `-` stands before the braces, so a last unmatched one opens `-{`. */
  afterDash: boolean;
}

// Each matches one character, so that `lastIndex` tells where it is without a match object.
const OUTSIDE_BRACES = /\{(?=\{)|</g;
const INSIDE_BRACES = /-(?=\{)|[{}[\]|=<\n]/g;

/** Openings and separators take little memory, so this many count as one part towards the size limit. */
const OPEN_PER_PART = 8;

export function preprocess(source: Source): Node[] {
  return new Preprocessor(source).run();
}

/**
 * Plain text is not collected while scanning, but taken from between the nodes afterwards. So an opening that
 * is never closed needs no backtracking, and each character is read once.
 */
class Preprocessor {
  readonly #tagScanner: TagScanner;
  readonly #open: Opening[] = [];
  /** These nodes are complete but not yet inside closed braces. They are in source order. */
  readonly #found: (Braces | Tag | Omission)[] = [];
  /** These are the offsets of each `|` and `=` that splits braces which are still open. */
  readonly #separators: number[] = [];
  #countedOpen = 0;
  /** U+007F delimits the markers of tags, so MediaWiki does not let a template contain one. */
  readonly #printable: string;
  readonly text: string;

  constructor(readonly source: Source) {
    this.text = source.text;
    this.#printable = source.text.replaceAll("\x7f", "?");
    this.#tagScanner = new TagScanner(source.text);
  }

  run(): Node[] {
    const preamble = this.#tagScanner.preamble();
    this.#found.push(preamble);
    for (let at = preamble.span.end; ; ) {
      const pattern = this.#open.length > 0 ? INSIDE_BRACES : OUTSIDE_BRACES;
      pattern.lastIndex = at;
      if (!pattern.test(this.text)) return this.#takeNodes(0, this.text.length);
      const start = pattern.lastIndex - 1;
      at = this.#step(start);
      if (this.#open.length + this.#separators.length > this.#countedOpen) {
        this.#countedOpen += OPEN_PER_PART;
        this.source.count({ start, end: at });
      }
    }
  }

  /** Handles the character at `at`, and returns the offset at which to go on. */
  #step(at: number): number {
    const { text } = this;
    const top = this.#open.at(-1);
    const splits = top?.kind === "braces" || top?.kind === "variant";
    switch (text[at]) {
      case "<":
        return this.#readTag(at);
      case "{":
        return this.#openRun("braces", at);
      case "[":
        return this.#openRun("link", at);
      case "-":
        if (text[at + 2] === "{") return this.#openRun("braces", at + 1, true);
        this.#push("variant", at);
        return at + 2;
      case "\n":
        if (top?.kind === "heading") this.#open.pop();
        return this.#startLine(at + 1);
      case "|":
      case "=":
        if (splits && (text[at] === "|" || top.wantsEquals)) {
          top.wantsEquals = text[at] === "|";
          if (top.kind === "braces") this.#separators.push(at);
        }
        return at + 1;
      case "]":
        if (top?.kind !== "link" || text[at + 1] !== "]") return at + 1;
        top.count -= 2;
        if (top.count < 2) this.#open.pop();
        return at + 2;
      default:
        if (top?.kind === "braces" && text[at + 1] === "}") return this.#closeBraces(top, at);
        if (top?.kind !== "variant" || text[at + 1] !== "-") return at + 1;
        this.#open.pop();
        return at + 2;
    }
  }

  #push(kind: Opening["kind"], start: number, count = 0, afterDash = false): void {
    this.#open.push({ kind, start, count, wantsEquals: false, afterDash });
  }

  #openRun(kind: "braces" | "link", start: number, afterDash?: boolean): number {
    let end = start + 1;
    while (this.text[end] === this.text[start]) end++;
    if (end - start >= 2) this.#push(kind, start, end - start, afterDash);
    return end;
  }

  /** An `=` at the start of a line opens a heading, unless it is single and can end an argument's name. */
  #startLine(at: number): number {
    const { text } = this;
    const top = this.#open.at(-1);
    if (top && text[at] === "=" && (text[at + 1] === "=" || !top.wantsEquals)) this.#push("heading", at);
    return at;
  }

  #readTag(at: number): number {
    const found = this.#tagScanner.read(at);
    if (typeof found === "number") return found;
    this.source.count(found.span);
    this.#found.push(found);
    return found.kind === "omission" && found.isLine ? this.#startLine(found.span.end) : found.span.end;
  }

  /** Closes three braces if both sides have three, and otherwise two. */
  #closeBraces(opening: Opening, at: number): number {
    const size = opening.count >= 3 && this.text[at + 2] === "}" ? 3 : 2;
    opening.count -= size;
    opening.wantsEquals = false;
    const span = { start: opening.start + opening.count, end: at + size };
    this.source.count(span);

    const parts: Part[] = [];
    let end = at;
    while ((this.#separators.at(-1) ?? -1) > span.start) {
      this.source.count(span);
      const last = this.#separators.pop() as number;
      const value = this.#takeNodes(last + 1, end);
      const pipe = this.text[last] === "=" ? (this.#separators.pop() as number) : last;
      const name = pipe < last ? this.#takeNodes(pipe + 1, last) : undefined;
      parts.push({ name, value, span: { start: pipe + 1, end } });
      end = pipe;
    }
    const head = this.#takeNodes(span.start + size, end);
    this.#found.push({ kind: size === 3 ? "parameter" : "call", head, parts: parts.reverse().slice(), span });

    if (opening.count < 2) this.#open.pop();
    if (opening.count === 1 && opening.afterDash) this.#push("variant", opening.start - 1);
    return span.end;
  }

  /**
   * Removes and returns the nodes of a range, with the text between them. No node may lie after the range.
   */
  #takeNodes(start: number, end: number): Node[] {
    const found = this.#found;
    if ((found.at(-1)?.span.start ?? -1) < start) return start < end ? [this.#textBetween(start, end)] : [];
    const nodes: Node[] = [];
    let to = end;
    for (let last = found.at(-1); last && last.span.start >= start; last = found.at(-1)) {
      found.pop();
      if (last.span.end < to) nodes.push(this.#textBetween(last.span.end, to));
      if (last.kind !== "omission") nodes.push(last);
      to = last.span.start;
    }
    if (start < to) nodes.push(this.#textBetween(start, to));
    // The copy is as long as it needs to be, where `push` has left room for 16 more.
    return nodes.reverse().slice();
  }

  #textBetween(start: number, end: number): Node {
    return { kind: "text", text: this.#printable.slice(start, end), span: { start, end } };
  }
}
