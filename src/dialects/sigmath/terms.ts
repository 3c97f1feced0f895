import { compareDigits } from "../../../runtime/sigmath/exact.js";
import {
  bareWord,
  bracesInString,
  tripleBraces,
  unclosedString,
} from "../../diagnostics/catalogue/sigmath.js";
import { parseInfix } from "../shared/precedence.js";
import { Scanner } from "../shared/scanner.js";
import type { Operator, Term } from "./ast.js";
import { SPACE } from "./tags.js";

const LEVELS: Record<Operator, number> = {
  "??": 1,
  "||": 2,
  "&&": 3,
  "==": 4,
  "!=": 4,
  "<": 5,
  "<=": 5,
  ">": 5,
  ">=": 5,
  "+": 6,
  "-": 6,
  "*": 7,
  "/": 7,
};

const OPERATOR = /[<>=!]=|&&|\|\||\?\?|[-+*/<>]/y;
const NUMBER = /\d+(?:\.\d+)?/y;
const VARIABLE = /[$@][\p{L}\p{M}\p{N}_]+/uy;
export const WORD = /[\p{L}\p{M}\p{N}_]+/uy;

/** Habits from other languages, by the word or character at which they go wrong after a value. */
const ADVICE = new Map([
  ["=", "Compare with ==. An assignment is a whole tag: {{ @name = 1 }}."],
  ["?", "Write if(test, then, otherwise). A member of a missing value is missing, so ?. is not needed."],
  ["%", "Write mod(a, b)."],
  ["|", "There are no filters: write uppercase($name)."],
  ["(", "Functions in data are never called. Use #import or the functions option."],
  ["and", "Write &&."],
  ["or", "Write ||."],
  ["in", "Write contains($list, $item)."],
]);

/** Reads the inside of one tag. Each method also steps over the space after what it reads. */
export class TermReader extends Scanner {
  space(): this {
    this.match(SPACE);
    return this;
  }

  take(text: string): boolean {
    const found = this.eat(text);
    this.space();
    return found;
  }

  keyword(word: string): boolean {
    return this.peek(WORD) === word && this.take(word);
  }

  demand(text: string): void {
    if (!this.take(text)) throw this.unexpected(`"${text}"`, this.#advice());
  }

  /** What a pattern must match here. */
  word(pattern: RegExp, expected: string): string {
    const word = this.match(pattern);
    if (word === undefined) throw this.unexpected(expected);
    this.space();
    return word;
  }

  variable(): string {
    return this.word(VARIABLE, "a variable");
  }

  finish(): void {
    if (this.done) return;
    const unclosed = this.text.includes("{{", this.at) ? 'Is a "}}" missing?' : undefined;
    throw this.unexpected("the end of the tag", unclosed ?? this.#advice());
  }

  string(): string {
    const start = this.at;
    const mark = this.text[start];
    if (mark !== '"' && mark !== "'") throw this.unexpected("a string in quotes");
    const end = this.text.indexOf(mark, start + 1);
    if (end < 0) {
      const after = this.source.text.slice(this.text.length, this.text.length + 200);
      const closedLater = /^[^\r\n{<]*/.exec(after)?.[0].includes(mark);
      throw this.source.error(
        { start, end: this.text.length },
        closedLater ? bracesInString() : unclosedString(mark),
      );
    }
    this.at = end + 1;
    this.space();
    return this.text.slice(start + 1, end);
  }

  term(): Term {
    return parseInfix<Operator, Term>({
      operand: () => this.#prefixed(),
      operator: () => this.match(OPERATOR) as Operator | undefined,
      level: (operator) => LEVELS[operator],
      combine(operator, left, right) {
        return {
          kind: "infix",
          operator,
          left,
          right,
          span: { start: left.span.start, end: right.span.end },
        };
      },
    });
  }

  #advice(): string | undefined {
    return ADVICE.get(this.peek(WORD) ?? this.text.charAt(this.at));
  }

  #nested<Result>(step: () => Result): Result {
    return this.source.nested({ start: this.at, end: this.at }, step);
  }

  #prefixed(): Term {
    const start = this.space().at;
    const operator = this.eat("!") ? "!" : this.eat("-") ? "-" : undefined;
    if (operator === undefined) return this.#path();
    const operand = this.#nested(() => this.#prefixed());
    return { kind: "prefix", operator, operand, span: { start, end: operand.span.end } };
  }

  #path(): Term {
    // The base's own span leaves out its brackets.
    const start = this.at;
    const base = this.#primary();
    const keys: Term[] = [];
    let end = start;
    for (this.space(); this.sees(".") || this.sees("["); this.space()) {
      keys.push(this.take(".") ? this.#memberName() : this.#bracketed("[", "]"));
      end = this.at;
    }
    return keys.length === 0 ? base : { kind: "path", base, keys, span: { start, end } };
  }

  #memberName(): Term {
    const start = this.at;
    this.source.count(this.spanFrom(start));
    const value = this.match(WORD);
    if (value === undefined) throw this.unexpected("a member's name");
    return { kind: "constant", value, span: this.spanFrom(start) };
  }

  #bracketed(opening: string, closing: string): Term {
    this.expect(opening);
    const term = this.#nested(() => this.term());
    this.expect(closing, this.#advice());
    return term;
  }

  #primary(): Term {
    const start = this.at;
    this.source.count(this.spanFrom(start));
    const variable = this.match(VARIABLE);
    if (variable !== undefined) return { kind: "variable", name: variable, span: this.spanFrom(start) };
    const number = this.match(NUMBER);
    if (number !== undefined) {
      const value = Number(number);
      const span = this.spanFrom(start);
      const fitsDouble = value < Infinity && compareDigits(value, number) === 0;
      return fitsDouble ? { kind: "constant", value, span } : { kind: "numeral", digits: number, span };
    }
    if (this.sees('"') || this.sees("'")) {
      const value = this.string();
      return { kind: "constant", value, span: { start, end: start + value.length + 2 } };
    }
    if (this.sees("(")) return this.#bracketed("(", ")");
    if (this.take("[")) return { kind: "list", items: this.#items("]"), span: this.spanFrom(start) };

    const word = this.match(WORD);
    const span = this.spanFrom(start);
    if (word === undefined) {
      throw this.sees("{") && this.text[start - 1] === "{"
        ? this.source.error(span, tripleBraces())
        : this.unexpected("a value", this.sees("=") ? this.#advice() : undefined);
    }
    if (word === "true" || word === "false") return { kind: "constant", value: word === "true", span };
    if (!this.space().take("(")) throw this.source.error(span, bareWord(word));
    return { kind: "call", name: word, args: this.#items(")"), span };
  }

  #items(closing: string): Term[] {
    const items: Term[] = [];
    while (!this.eat(closing)) {
      items.push(this.#nested(() => this.term()));
      if (!this.sees(closing) && !this.take(",")) {
        throw this.unexpected(`"," or "${closing}"`, this.#advice());
      }
    }
    return items;
  }
}
