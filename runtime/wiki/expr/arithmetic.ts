// Compiled expressions call these functions. NaN means that the parser must compute the result: an argument
// is not a plain number, there is an error to report, or an integer is too large for a double. So every
// function here passes NaN on.

import { isBlank } from "../../strings/characters.js";
import { wikiNumberText } from "../number.js";
import { power, powerOfTen } from "./power.js";
import { round } from "./round.js";

/** A smaller integer prints just as a double does, in both dialects. */
const MAX_INTEGER = 1e12;
const EXACT_DIGITS = 15;

/**
 * Parses digits with an optional minus sign and point, which an expression reads as one operand. Other text
 * gives NaN.
 */
export function wikiNumber(text: string): number {
  let start = 0;
  let end = text.length;
  while (start < end && isBlank(text.charCodeAt(start))) start++;
  while (start < end && isBlank(text.charCodeAt(end - 1))) end--;
  if (start === end) return Number.NaN;
  const negative = text.charCodeAt(start) === 45;
  let value = 0;
  let digits = 0;
  let point = -1;
  for (let at = negative ? start + 1 : start; at < end; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) {
      value = value * 10 + digit;
      digits++;
    } else if (digit === -2 && point < 0) point = digits;
    else return Number.NaN;
  }
  if (digits === 0) return Number.NaN;
  if (digits > EXACT_DIGITS) return Number(text);
  if (point >= 0) value /= powerOfTen(digits - point);
  return negative ? -value : value;
}

/** Returns what a compiled `#expr` prints. The result is already text if the parser computed it. */
export function wikiResultText(result: number | string, in2006?: boolean): string {
  return typeof result === "string" ? result : wikiNumberText(result, in2006);
}

/** Rounds the result of an inner `#expr` to the digits that print, because the outer one reads it as text. */
export function wikiReread(value: number | string, in2006?: boolean): number {
  if (typeof value === "string") return wikiNumber(value);
  const size = Math.abs(value);
  const isShort = Number.isInteger(value)
    ? size < MAX_INTEGER
    : size >= 1e-4 && size < 1e6 && Math.round(size * 1e6) / 1e6 === size;
  return isShort ? value : wikiNumber(wikiNumberText(value, in2006));
}

/** Checks the result of an operation on integers, and removes the sign of a negative zero. */
export const wikiInteger = (value: number): number =>
  Number.isInteger(value) && Math.abs(value) < MAX_INTEGER ? value + 0 : Number.NaN;

export const wikiTrunc = (value: number): number => wikiInteger(Math.trunc(value));
export const wikiMod = (a: number, b: number): number =>
  Math.abs(a) < 2 ** 63 ? (Math.trunc(a) % wikiTrunc(b)) + 0 : Number.NaN;
export const wikiDivide = (a: number, b: number): number => (b === 0 ? Number.NaN : a / b);
export const wikiRemainder = (a: number, b: number): number => a % b;
export const wikiPower = (a: number, b: number): number => (Number.isNaN(a + b) ? Number.NaN : power(a, b));
export const wikiScale = (a: number, b: number): number => a * power(10, b);
export const wikiRound = (a: number, b: number): number =>
  Math.abs(b) < MAX_INTEGER ? round(a, Math.trunc(b)) : Number.NaN;

export const wikiEqual = (a: number, b: number): number => (a === b ? 1 : a < b || a > b ? 0 : Number.NaN);
export const wikiUnequal = (a: number, b: number): number => 1 - wikiEqual(a, b);
export const wikiLess = (a: number, b: number): number => (a < b ? 1 : a >= b ? 0 : Number.NaN);
export const wikiGreater = (a: number, b: number): number => wikiLess(b, a);
export const wikiAtMost = (a: number, b: number): number => 1 - wikiLess(b, a);
export const wikiAtLeast = (a: number, b: number): number => 1 - wikiLess(a, b);
export const wikiNot = (value: number): number => wikiEqual(value, 0);
export const wikiAnd = (a: number, b: number): number => wikiUnequal(a, 0) * wikiUnequal(b, 0);
export const wikiOr = (a: number, b: number): number => 1 - wikiNot(a) * wikiNot(b);

export const wikiLn = (value: number): number => (value > 0 ? Math.log(value) : Number.NaN);
export const wikiExp = (value: number): number => Math.exp(value);
export const wikiSin = (value: number): number => Math.sin(value);
export const wikiCos = (value: number): number => Math.cos(value);
export const wikiTan = (value: number): number => Math.tan(value);
export const wikiAsin = (value: number): number => Math.asin(value);
export const wikiAcos = (value: number): number => Math.acos(value);
export const wikiAtan = (value: number): number => Math.atan(value);
