// CML reads numbers in two ways. Arithmetic needs the whole word to be a number. Everything else takes the
// integer that a word begins with.

import { fail } from "../errors/error.js";
import { chargeSteps } from "../limits/budget.js";
import { fixed, powerOfTen } from "../numbers/decimal.js";
import type { Value } from "./value.js";
import { STEPS_PER_WORD, wordEnd, wordStart } from "./words.js";

/**
 * This is the precision of a number without a dot. It is the lowest, so `Math.max` gives a sum's precision.
 */
export const INTEGER = -1;

/**
 * This limit also applies to trusted templates, because squaring in a loop doubles the precision each time.
 */
const MAX_PRECISION = 1_000_000;

export interface Numeral {
  value: number;
  precision: number;
  /** This is false for a word that is not a number, which counts as the integer 0. */
  valid: boolean;
}

export const NO_NUMBER: Numeral = { value: 0, precision: INTEGER, valid: false };

/** Reads a sign, digits and at most one dot, each of which may be absent. */
function readNumeral(text: string, start: number, end: number): Numeral {
  const sign = text.charCodeAt(start);
  const first = sign === 43 || sign === 45 ? start + 1 : start;
  let digits = 0;
  let precision = INTEGER;
  for (let at = first; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) digits = digits * 10 + (code - 48);
    else if (code === 46 && precision === INTEGER) precision = end - at - 1;
    else return NO_NUMBER;
  }
  // With up to 15 digits both operands are exact, so the quotient is the nearest double.
  const size = end - first <= 15 ? digits / powerOfTen(precision) : Number(text.slice(first, end));
  // Only a number with a dot can be negative zero.
  const value = sign !== 45 ? size : precision === INTEGER ? 0 - size : -size;
  return { value, precision, valid: true };
}

/** Reads each word as a number. One argument may hold any number of words. */
export function numerals(args: Value[]): Numeral[] {
  const found: Numeral[] = [];
  for (const argument of args) {
    if (typeof argument === "number") {
      found.push({ value: argument, precision: INTEGER, valid: true });
      continue;
    }
    for (let start = wordStart(argument, 0); start < argument.length; ) {
      const end = wordEnd(argument, start);
      if (start > 0) chargeSteps(STEPS_PER_WORD);
      found.push(readNumeral(argument, start, end));
      start = wordStart(argument, end);
    }
  }
  return found;
}

export function format(value: number, precision: number): Value {
  if (precision === INTEGER && Number.isSafeInteger(value)) return value + 0;
  if (!Number.isFinite(value)) fail("number-too-large", "the result is too large");
  if (precision > MAX_PRECISION) fail("number-too-large", `a number has at most ${MAX_PRECISION} decimals`);
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  return sign + fixed(Math.abs(value), Math.max(precision, 0)) + (precision === 0 ? "." : "");
}

const LEADING_INTEGER = /[ \n\t\r]*[-+]?\d+/y;

/**
 * Returns the digits of the integers that a text begins with. `7.9 1` has one, as reading stops at the dot.
 */
export function leadingDigits(text: string, most = Infinity): string[] {
  const found: string[] = [];
  LEADING_INTEGER.lastIndex = 0;
  while (found.length < most) {
    const match = LEADING_INTEGER.exec(text);
    if (match === null) break;
    chargeSteps(STEPS_PER_WORD);
    found.push(match[0]);
  }
  return found;
}

/** Returns the integer that a value begins with, or NaN. */
export function leadingInteger(value: Value): number {
  if (typeof value === "number") return value;
  const first = value.charCodeAt(wordStart(value, 0));
  // The first character is checked because parseInt skips more kinds of space than CML does.
  return first >= 43 && first <= 57 ? Number.parseInt(value, 10) : NaN;
}
