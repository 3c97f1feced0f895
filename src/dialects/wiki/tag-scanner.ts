import { HIDDEN_TAGS } from "../../../runtime/wiki/tags.js";
import type { Span } from "../../diagnostics/problem.js";
import type { Tag } from "./ast.js";

/** Marks source text that is left out when a template is transcluded. */
export interface Omission {
  kind: "omission";
  span: Span;
  /** The omitted text is a whole line of comments, including its newline. */
  isLine?: boolean;
}

const OPENING = new RegExp(`<(${HIDDEN_TAGS.join("|")}|noinclude|/?includeonly)(?=[ \\t-\\r]|/?>)`, "iy");
const ONLY_START = "<onlyinclude>";
const ONLY_END = "</onlyinclude>";

const isBlank = (character: string | undefined): boolean => character === " " || character === "\t";
const omission = (start: number, end: number): Omission => ({ kind: "omission", span: { start, end } });

/** Scans what starts with `<`: comments, inclusion tags, and tags whose content is not expanded. */
export class TagScanner {
  readonly #onlyInclude: boolean;
  /** These were not found in the rest of the text. Remembering that keeps the search from being repeated. */
  readonly #absent = new Set<string>();

  constructor(readonly text: string) {
    this.#onlyInclude = text.includes(ONLY_START) && text.includes(ONLY_END);
  }

  /** Returns the text before the first `<onlyinclude>`, which is left out. */
  preamble(): Omission {
    return omission(0, this.#onlyInclude ? this.#after(ONLY_START, 0) : 0);
  }

  /** Reads what starts at a `<`. If that is plain text, it returns the offset at which to go on. */
  read(start: number): Omission | Tag | number {
    const { text } = this;
    if (this.#onlyInclude && text.startsWith(ONLY_END, start))
      return omission(start, this.#after(ONLY_START, start));
    if (text.startsWith("<!--", start))
      return this.#commentLine(start) ?? omission(start, this.#after("-->", start + 4));

    OPENING.lastIndex = start;
    const written = OPENING.exec(text)?.[1];
    if (written === undefined || this.#absent.has(">")) return start + 1;
    const inside = text.indexOf(">", start) + 1;
    if (inside === 0) {
      this.#absent.add(">");
      return start + 1;
    }
    const name = written.toLowerCase();
    if (name.endsWith("includeonly")) return omission(start, inside);
    const end = text[inside - 2] === "/" ? inside : this.#afterClosing(name, inside);
    if (end === undefined) return written === "noinclude" ? omission(start, text.length) : inside;
    return name === "noinclude" ? omission(start, end) : { kind: "tag", name, span: { start, end } };
  }

  #after(mark: string, from: number): number {
    const at = this.text.indexOf(mark, from);
    return at < 0 ? this.text.length : at + mark.length;
  }

  #afterClosing(name: string, from: number): number | undefined {
    if (this.#absent.has(name)) return undefined;
    const closing = new RegExp(`</${name}[ \\t-\\r]*>`, "gi");
    closing.lastIndex = from;
    if (closing.test(this.text)) return closing.lastIndex;
    this.#absent.add(name);
    return undefined;
  }

  /** A line that holds only comments is left out entirely, unless it is the first line. */
  #commentLine(first: number): Omission | undefined {
    const { text } = this;
    let start = first;
    while (isBlank(text[start - 1])) start--;
    if (text[start - 1] !== "\n") return undefined;
    let end = first;
    while (text.startsWith("<!--", end)) {
      end = this.#after("-->", end + (end === first ? 4 : 3));
      while (isBlank(text[end])) end++;
    }
    return text[end] === "\n" ? { ...omission(start, end + 1), isLine: true } : undefined;
  }
}
