import { nestedTooDeeply, unexpected } from "../../../diagnostics/catalogue/general.js";
import { operatorAdvice } from "../../../diagnostics/catalogue/habits.js";
import { missingBraces } from "../../../diagnostics/catalogue/sigmath.js";
import type { Problem, Span } from "../../../diagnostics/problem.js";
import { MAX_NESTING } from "../../../diagnostics/source.js";
import type { Expression, Missing, Name, Skipped, Variable } from "../ast.js";
import { spaceEnd, wordEnd } from "./characters.js";
import { readExpression } from "./expressions/index.js";
import type { ParseState } from "./state.js";
import type { TagToken } from "./tokenize.js";

/** A message quotes at most this many characters of an unexpected word. */
const MAX_QUOTED = 60;

/**
 * Reads the inside of one tag. A method that does not find what it expects reports that and returns a
 * placeholder, so callers need no error handling. Only a tag's first fault is kept, as the rest tend to follow from it.
 */
export class TagReader {
  /** The source up to the end of the tag's content, so that no search runs past it. */
  readonly text: string;
  /** Where the next token starts. */
  at = 0;
  /** Where the last token ended. Only spaces lie between it and `at`. */
  end = 0;
  faulty: boolean;
  /** No node may reach beyond this offset. */
  readonly #limit: number;

  constructor(
    readonly state: ParseState,
    readonly token: TagToken,
  ) {
    this.text = state.text.slice(0, token.content.end);
    this.faulty = token.faulty;
    this.#limit = Math.min(token.content.end, token.span.end);
    this.advance(token.content.start);
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  /** Returns enough of the text from here on to choose advice by. */
  get ahead(): string {
    return this.text.slice(this.at, this.at + MAX_QUOTED);
  }

  /** Steps over the token that ends at `end`, and the spaces after it. Returns the token's span. */
  advance(end: number): Span {
    const start = this.at;
    this.end = Math.min(end, this.#limit);
    this.at = spaceEnd(this.text, this.end);
    return { start, end: this.end };
  }

  spanFrom(start: number): Span {
    return { start, end: this.end };
  }

  sees(text: string): boolean {
    return this.text.startsWith(text, this.at);
  }

  /** Returns what a sticky pattern matches here, without stepping over it. */
  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text)?.[0];
  }

  /** Returns the word that starts here, or an empty string. */
  peekWord(): string {
    return this.text.slice(this.at, wordEnd(this.text, this.at));
  }

  eat(text: string): boolean {
    const found = this.sees(text);
    if (found) this.advance(this.at + text.length);
    return found;
  }

  eatKeyword(word: string): boolean {
    return this.peekWord() === word && this.eat(word);
  }

  expect(text: string): boolean {
    const found = this.eat(text);
    if (!found) this.unexpected(`"${text}"`, this.advice());
    return found;
  }

  expression(): Expression {
    return readExpression(this);
  }

  /** Reads a name up to `end`. `expected` describes it for the message if it is absent. */
  name(expected: string, end = wordEnd(this.text, this.at)): Name {
    const name = this.text.slice(this.at, end);
    return { kind: "name", span: name ? this.advance(end) : this.missing(expected).span, name };
  }

  /** Reads the sigil that stands here, and the word after it. */
  variable(expected: string, sigilLength = 1): Variable {
    const end = wordEnd(this.text, this.at + sigilLength);
    const name = this.text.slice(this.at, end);
    if (name.length === sigilLength) this.unexpected(expected);
    return { kind: "variable", span: this.advance(end), name };
  }

  /** Reads the `@` variable that a block declares. */
  binding(example: string): Variable {
    const expected = `a variable such as ${example}`;
    if (this.sees("@")) return this.variable(expected);
    return { kind: "variable", span: this.missing(expected).span, name: "" };
  }

  /** Reads an expression one level deeper, so that depth is refused before the stack overflows. */
  nested(read = readExpression, at = this.end): Expression {
    const { state } = this;
    state.count(at);
    if (state.depth >= MAX_NESTING) {
      this.report({ start: at, end: at }, nestedTooDeeply(MAX_NESTING));
      return { kind: "missing", span: this.advance(this.#limit) };
    }
    state.depth++;
    const node = read(this);
    state.depth--;
    return node;
  }

  /** Reads an expression that is an item of a list or an argument of a call. */
  item(): Expression {
    return this.nested(readExpression, this.at);
  }

  /** Reads items between commas, and then the closing bracket. */
  items<Item>(closing: string, read: (reader: TagReader) => Item): Item[] {
    const items: Item[] = [];
    while (!this.eat(closing)) {
      items.push(read(this));
      if (this.sees(closing) || this.eat(",")) continue;
      this.unexpected(`"," or "${closing}"`, this.advice());
      break;
    }
    return items;
  }

  /** Reports that something is absent, and returns a node for the gap where it belongs. */
  missing(expected: string, hint?: string): Missing {
    this.unexpected(expected, hint);
    const span = { start: this.end, end: this.at };
    this.end = this.at;
    return { kind: "missing", span };
  }

  unexpected(expected: string, hint?: string): void {
    const [character = ""] = this.text.slice(this.at, this.at + 2);
    const found = this.peekWord().slice(0, MAX_QUOTED) || character;
    this.report({ start: this.at, end: this.at + found.length }, unexpected(found, expected, hint));
  }

  /** Returns advice if the next token is an operator of another language. */
  advice(): string | undefined {
    return operatorAdvice(this.ahead);
  }

  report(span: Span, problem: Problem): void {
    if (!this.faulty) this.state.report(span, problem);
    this.faulty = true;
  }

  /** Expects the end of the tag, and returns what is left before it. */
  finish(): Skipped | undefined {
    if (!this.done && !this.faulty) {
      this.unexpected(
        "the end of the tag",
        this.text.includes("{{", this.at) ? missingBraces : this.advice(),
      );
    }
    return this.at < this.#limit ? { kind: "skipped", span: this.advance(this.#limit) } : undefined;
  }
}
