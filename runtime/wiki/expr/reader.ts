// This is the grammar of #expr. The runtime uses it to compute numbers, and the compiler to build code.

import { raise } from "./errors.js";

/** A higher level binds tighter. Equal levels go from left to right. */
const INFIX = {
  e: 9,
  "^": 7,
  "*": 6,
  "/": 6,
  mod: 6,
  fmod: 6,
  "+": 5,
  "-": 5,
  round: 4,
  "=": 3,
  "<>": 3,
  "<": 3,
  ">": 3,
  "<=": 3,
  ">=": 3,
  and: 2,
  or: 1,
};

const PREFIX = {
  "+": 9,
  "-": 9,
  not: 8,
  abs: 8,
  floor: 8,
  ceil: 8,
  trunc: 8,
  sqrt: 8,
  exp: 8,
  ln: 8,
  sin: 8,
  cos: 8,
  tan: 8,
  asin: 8,
  acos: 8,
  atan: 8,
};

export type Infix = keyof typeof INFIX;
export type Prefix = keyof typeof PREFIX;

/** Says what to make of numbers and operators: a result, or code that computes it. */
export interface Semantics<Value> {
  number(value: number): Value;
  prefix(operator: Prefix, operand: Value): Value;
  infix(operator: Infix, left: Value, right: Value): Value;
}

/** Holds an operator that waits for its right operand. An open bracket has level 0. */
interface Pending {
  name: string;
  level: number;
  isPrefix: boolean;
}

export const MAX_PENDING = 100;

const TOKEN = /[ \t\r\n]+|[\d.]+|[a-zA-Z]+|<[=>]?|[>!]=|[-+*/^()=>]/y;
const WORDS_OF_2006 = /^(?:not|div|mod|round|and|or)$/;
const UNPRINTABLE = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

function decodeSigns(text: string): string {
  return text.replace(/&(?:lt|gt|minus);|−/g, (sign) =>
    sign === "&lt;" ? "<" : sign === "&gt;" ? ">" : "-",
  );
}

/** Applies each operator as early as possible, so that the first error in reading order is the one thrown. */
export class ExpressionReader<Value> {
  readonly #operands: Value[] = [];
  readonly #pending: Pending[] = [];
  #wantsOperand = true;
  /** This is the largest number of operators or operands that have waited at one time. */
  peak = 0;

  constructor(
    readonly semantics: Semantics<Value>,
    readonly in2006?: boolean,
  ) {}

  read(source: string): void {
    const text = decodeSigns(source);
    for (let at = 0; at < text.length; ) {
      if (this.peak > MAX_PENDING) raise("stack");
      TOKEN.lastIndex = at;
      if (!TOKEN.test(text)) {
        const [character = ""] = text.slice(at, at + 32).normalize();
        raise("punctuation", character.replace(UNPRINTABLE, "\ufffd"));
      }
      const token = text.slice(at, TOKEN.lastIndex);
      at += token.length;
      if (token >= "!") this.#take(token.toLowerCase());
    }
  }

  operand(value: Value): void {
    if (!this.#wantsOperand) raise("number");
    this.peak = Math.max(this.peak, this.#operands.push(value));
    this.#wantsOperand = false;
  }

  /** Returns the value, or undefined if there was nothing to compute. */
  finish(): Value | undefined {
    this.#reduce(1);
    return this.#pending.length > 0 ? raise("unclosed") : this.#operands[0];
  }

  #take(token: string): void {
    const isWord = token >= "a";
    if (this.in2006 && (isWord ? !WORDS_OF_2006.test(token) : token === "^")) {
      raise(isWord ? "word" : "punctuation", token);
    }
    if (token >= "." && token < ":" && token !== "/") {
      this.operand(this.semantics.number(Number.parseFloat(token) || 0));
    } else if (token === "pi" || (token === "e" && this.#wantsOperand)) {
      this.operand(this.semantics.number(token === "e" ? Math.E : Math.PI));
    } else if (token === ")") {
      this.#reduce(1);
      if (this.#pending.pop() === undefined) raise("closing");
      this.#wantsOperand = false;
    } else {
      this.#operator(token);
    }
  }

  #operator(token: string): void {
    const name = token === "div" ? "/" : token === "!=" ? "<>" : token;
    const prefix = name === "(" ? 0 : Object.hasOwn(PREFIX, name) ? PREFIX[name as Prefix] : undefined;
    const infix = Object.hasOwn(INFIX, name) ? INFIX[name as Infix] : undefined;
    const isPrefix = this.#wantsOperand;
    const level =
      (isPrefix ? prefix : infix) ?? raise((prefix ?? infix) === undefined ? "word" : "operator", token);
    if (!isPrefix) this.#reduce(level);
    this.peak = Math.max(this.peak, this.#pending.push({ name, level, isPrefix }));
    this.#wantsOperand = true;
  }

  #reduce(level: number): void {
    const operands = this.#operands;
    for (let top = this.#pending.at(-1); top && top.level >= level; top = this.#pending.at(-1)) {
      this.#pending.pop();
      if (operands.length < (top.isPrefix ? 1 : 2)) raise("operand", top.name);
      const right = operands.pop() as Value;
      operands.push(
        top.isPrefix
          ? this.semantics.prefix(top.name as Prefix, right)
          : this.semantics.infix(top.name as Infix, operands.pop() as Value, right),
      );
    }
  }
}
