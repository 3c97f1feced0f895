// This is the grammar of `$math`. The compiler uses it for a template's formulas, and the runtime for those
// with a value spliced in, so that the two cannot disagree.

export type Comparison = "<" | "<=" | ">" | ">=" | "===" | "!==";
export type Operator = "+" | "-" | "*" | "/" | Comparison;

/** Says what to make of numbers and operators: a result, or code that computes it. */
export interface Semantics<Value> {
  number(value: number): Value;
  negate(operand: Value): Value;
  combine(operator: Operator, left: Value, right: Value): Value;
  /** Returns the operand that the character at `at` stands for, if it is a hole for a value. */
  other?(at: number): Value | undefined;
}

export interface Formula<Value> {
  value: Value;
  /** The result prints as an integer, a float or a boolean. */
  format: "i" | "f" | "b";
  /** The brackets nest this deep. */
  depth: number;
}

export interface Malformed {
  at: number;
  expected: string;
}

export const SPACES = /[ \t\r\n]+/g;
const FORMAT = /^\(([ifb])\)/;
const NUMBER = /\d+\.?\d*|\.\d+/y;
const OPERATOR = /[-+*/]|[<>=]=?|!=/y;

function level(operator: Operator): number {
  if (operator === "*" || operator === "/") return 4;
  if (operator === "+" || operator === "-") return 3;
  return operator === "===" || operator === "!==" ? 1 : 2;
}

export function isComparison(operator: Operator): operator is Comparison {
  return level(operator) < 3;
}

function canonical(written: string): Operator {
  if (written === "=" || written === "==") return "===";
  return written === "!=" ? "!==" : (written as Operator);
}

/**
 * Reads a formula whose spaces have been removed. It does not recurse, so no input can overflow the stack.
 */
export function readFormula<Value>(text: string, semantics: Semantics<Value>): Formula<Value> | Malformed {
  const forced = FORMAT.exec(text)?.[1] as Formula<Value>["format"] | undefined;
  const waiting: ({ left: Value; operator: Operator } | "(" | "-(")[] = [];
  let at = forced ? 3 : 0;
  let open = 0;
  let depth = 0;
  let compares = false;

  const match = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    if (!pattern.test(text)) return undefined;
    const found = text.slice(at, pattern.lastIndex);
    at = pattern.lastIndex;
    return found;
  };

  /** Applies the waiting operators that bind at least as tightly as `least`. */
  const reduce = (right: Value, least: number): Value => {
    let value = right;
    for (let top = waiting.at(-1); typeof top === "object" && level(top.operator) >= least; ) {
      value = semantics.combine(top.operator, top.left, value);
      compares = isComparison(top.operator);
      waiting.pop();
      top = waiting.at(-1);
    }
    return value;
  };

  const negate = (operand: Value): Value => {
    compares = false;
    return semantics.negate(operand);
  };

  for (;;) {
    let negative = false;
    for (; text[at] === "-" || text[at] === "+"; at++) negative = negative !== (text[at] === "-");
    if (text[at] === "(") {
      waiting.push(negative ? "-(" : "(");
      depth = Math.max(depth, ++open);
      at++;
      continue;
    }

    const digits = match(NUMBER);
    let value = digits === undefined ? semantics.other?.(at) : semantics.number(Number(digits));
    if (value === undefined) return { at, expected: "a number" };
    if (digits === undefined) at++;
    if (negative) value = negate(value);

    for (; open > 0 && text[at] === ")"; open--, at++) {
      value = reduce(value, 0);
      if (waiting.pop() === "-(") value = negate(value);
    }

    const written = match(OPERATOR);
    if (written === undefined) {
      if (open > 0 || at < text.length) return { at, expected: `an operator${open > 0 ? ' or ")"' : ""}` };
      value = reduce(value, 0);
      return { value, format: forced ?? (compares ? "b" : "f"), depth };
    }
    const operator = canonical(written);
    waiting.push({ left: reduce(value, level(operator)), operator });
  }
}
