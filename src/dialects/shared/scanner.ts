import { lazyPattern } from "../../../runtime/strings/lazy-pattern.js";
import { unexpected } from "../../diagnostics/catalogue/general.js";
import type { Span } from "../../diagnostics/problem.js";
import type { Source } from "../../diagnostics/source.js";

const NEXT_WORD = lazyPattern(String.raw`[\p{L}\p{N}_]{1,60}|.`, "suy");

/** Scans a source's text, or the part of it before `end`. */
export class Scanner {
  /** The text is cut off at `end`, so that no search runs past it. Offsets are still those of the source. */
  readonly text: string;

  constructor(
    readonly source: Source,
    public at = 0,
    end = source.text.length,
  ) {
    this.text = source.text.slice(0, end);
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  sees(text: string): boolean {
    return this.text.startsWith(text, this.at);
  }

  /** Steps over `text` if it comes next. */
  eat(text: string): boolean {
    const found = this.sees(text);
    if (found) this.at += text.length;
    return found;
  }

  /** Returns what a sticky pattern matches here, without stepping over it. */
  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.test(this.text) ? this.text.slice(this.at, pattern.lastIndex) : undefined;
  }

  /** Steps over what a sticky pattern matches here, and returns it. */
  match(pattern: RegExp): string | undefined {
    const found = this.peek(pattern);
    this.at += found?.length ?? 0;
    return found;
  }

  expect(text: string, hint?: string): void {
    if (!this.eat(text)) throw this.unexpected(`"${text}"`, hint);
  }

  /** Returns an error that says what was expected here and what was found. */
  unexpected(expected: string, hint?: string): Error {
    const found = this.peek(NEXT_WORD()) ?? "";
    const span = { start: this.at, end: this.at + found.length };
    return this.source.error(span, unexpected(found, expected, hint));
  }

  spanFrom(start: number): Span {
    return { start, end: this.at };
  }
}
