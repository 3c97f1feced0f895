import type { Span } from "../../../diagnostics/problem.js";
import type { Source } from "../../../diagnostics/source.js";
import { Scanner } from "../../shared/scanner.js";

export const SPACE = /[ \t-\r]*/y;

const HINTS: [found: RegExp, hint: string][] = [
  [/[=!<>]/y, "Compare with EQ, NE, LT, LE, GT or GE."],
  [/&&|\|\|/y, "Join conditions with AND or OR."],
  [/"/y, "Strings go in single quotes."],
];

/** Holds what the expression parser needs to know about the file. */
export interface FileInfo {
  source: Source;
  inStore: boolean;
  noteCall(key: string): void;
}

/** Scans the part of a file that holds an expression or a variable's name. */
export class Cursor extends Scanner {
  constructor(
    readonly file: FileInfo,
    { start, end }: Span,
    /**
     * A quoted condition is parsed apart from the file, so all its nodes get this span, which is the
     * string's.
     */
    readonly shownAt?: Span,
  ) {
    super(file.source, start, end);
  }

  override spanFrom(start: number): Span {
    return this.shownAt ?? super.spanFrom(start);
  }

  /**
   * Returns a span in the scanned text, ignoring `shownAt`. Parse errors need it, as they quote that text.
   */
  readFrom(start: number): Span {
    return super.spanFrom(start);
  }

  skipSpace(): void {
    this.match(SPACE);
  }

  /** Returns a syntax error, with a hint if the author used the syntax of another language. */
  syntaxError(expected: string): Error {
    return this.unexpected(expected, HINTS.find(([found]) => this.peek(found))?.[1]);
  }

  required(pattern: RegExp, expected: string): string {
    const found = this.match(pattern);
    if (found === undefined) throw this.syntaxError(expected);
    return found;
  }

  bracket(bracket: string): void {
    this.skipSpace();
    if (!this.eat(bracket)) throw this.syntaxError(`"${bracket}"`);
  }

  /** Returns `result`, or throws if any text is left. */
  finish<Result>(result: Result, expected: string): Result {
    this.skipSpace();
    if (!this.done) throw this.syntaxError(expected);
    return result;
  }

  nested<Result>(step: () => Result): Result {
    return this.source.nested({ start: this.at, end: this.at + 1 }, step);
  }
}
