import { fail } from "../errors/error.js";
import { chargeSteps } from "../limits/budget.js";
import { divide } from "../numbers/arithmetic.js";
import { positional } from "../numbers/positional.js";
import { type Operator, readFormula, type Semantics, SPACES } from "./formula.js";

/** Rounding a larger number to 15 digits may overflow. */
const MAX_SIZE = 1e308;
const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/;

/** Returns a value as an operand, or NaN if its text must be spliced into the formula instead. */
export function terOperand(value: unknown): number {
  if (typeof value === "string") return PLAIN_NUMBER.test(value) ? Number(value) : NaN;
  if (typeof value !== "number" || !(Math.abs(value) < MAX_SIZE)) return NaN;
  // A value counts as it prints, with 15 digits. Few values have more, and this test is much faster than
  // printing.
  const isShort = Math.abs(value) < 1e9 && Math.round(value * 1e6) / 1e6 === value;
  return isShort ? value : Number(positional(value));
}

function finiteDigits(value: number): string {
  return Math.abs(value) < MAX_SIZE ? positional(value) : fail("number-too-large", "the result is too large");
}

export function terInteger(value: number): string {
  return finiteDigits(Math.trunc(value));
}

export function terFloat(value: number): string {
  const digits = finiteDigits(value);
  return digits.includes(".") ? digits : `${digits}.0`;
}

export function terBoolean(value: number | boolean): string {
  return value ? "True" : "False";
}

function combine(operator: Operator, left: number, right: number): number {
  switch (operator) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
      return divide(left, right);
    case "<":
      return +(left < right);
    case "<=":
      return +(left <= right);
    case ">":
      return +(left > right);
    case ">=":
      return +(left >= right);
    case "===":
      return +(left === right);
    case "!==":
      return +(left !== right);
  }
}

const ARITHMETIC: Semantics<number> = { number: (value) => value, negate: (value) => -value, combine };

/** Computes `$math` for a formula that is only known while rendering. */
export function terMath(spliced: string): string {
  chargeSteps(spliced.length);
  const text = spliced.replace(SPACES, "");
  const formula = readFormula(text, ARITHMETIC);
  if ("expected" in formula) {
    const { at, expected } = formula;
    const before = at > 0 ? ` after ${JSON.stringify(text.slice(Math.max(0, at - 30), at))}` : "";
    const found = at < text.length ? JSON.stringify(text.slice(at, at + 30)) : "nothing more";
    return fail("invalid-formula", `$math expected ${expected}${before}, found ${found}`);
  }
  if (formula.format === "b") return terBoolean(formula.value);
  return formula.format === "i" ? terInteger(formula.value) : terFloat(formula.value);
}
