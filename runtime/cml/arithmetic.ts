// Each function gets one argument for each word in the template's text. Two integers take a fast path.

import { type RenderContext, randomBelow } from "../values/context.js";
import { format, INTEGER, leadingInteger, NO_NUMBER, type Numeral, numerals } from "./numbers.js";
import type { Value } from "./value.js";

const QUOTIENT_PRECISION = 10;

export function cmlPlus(...args: Value[]): Value {
  const a = args[0];
  const b = args[1];
  if (typeof a === "number" && typeof b === "number" && args.length === 2) return format(a + b, INTEGER);
  let sum = 0;
  let precision = INTEGER;
  for (const term of numerals(args)) {
    if (!term.valid) break;
    sum += term.value;
    precision = Math.max(precision, term.precision);
  }
  return format(sum, precision);
}

export function cmlMinus(...args: Value[]): Value {
  if (typeof args[0] === "number" && typeof args[1] === "number") return format(args[0] - args[1], INTEGER);
  const [a = NO_NUMBER, b = NO_NUMBER] = numerals(args);
  return format(a.value - b.value, Math.max(a.precision, b.precision));
}

export function cmlMult(...args: Value[]): Value {
  const a = args[0];
  const b = args[1];
  if (typeof a === "number" && typeof b === "number" && args.length === 2) return format(a * b, INTEGER);
  let product = 1;
  let precision = INTEGER;
  for (const factor of numerals(args)) {
    if (!factor.valid) break;
    product *= factor.value;
    if (factor.precision !== INTEGER) precision = Math.max(precision, 0) + factor.precision;
  }
  return format(product, precision);
}

export function cmlDivide(...args: Value[]): Value {
  const [a = NO_NUMBER, b = NO_NUMBER] = numerals(args);
  const divisor = Math.trunc(b.value);
  return divisor === 0 ? "" : format(Math.trunc(Math.trunc(a.value) / divisor), INTEGER);
}

export function cmlPlusmod(...args: Value[]): Value {
  const [a = NO_NUMBER, b = NO_NUMBER, x = NO_NUMBER] = numerals(args);
  const modulus = Math.trunc(x.value);
  return modulus === 0 ? "" : format((Math.trunc(a.value) + Math.trunc(b.value)) % modulus, INTEGER);
}

/** A negative count of decimals means 6, as it does to printf. */
function decimals({ value }: Numeral): number {
  return value <= -1 ? 6 : Math.trunc(value) + 0;
}

export function cmlQuotient(...args: Value[]): Value {
  const [a = NO_NUMBER, b = NO_NUMBER, r = NO_NUMBER] = numerals(args);
  if (b.value === 0) return "";
  const exact = Math.max(a.precision, b.precision, r.precision) === INTEGER && a.value % b.value === 0;
  return format(a.value / b.value, exact ? INTEGER : r.valid ? decimals(r) : QUOTIENT_PRECISION);
}

export function cmlRound(...args: Value[]): Value {
  const [a = NO_NUMBER, r = NO_NUMBER] = numerals(args);
  if (!a.valid) return "";
  return format(a.value, Math.max(a.precision, r.precision) === INTEGER ? INTEGER : decimals(r));
}

/** Returns the largest number if `direction` is 1, and the smallest if it is -1. */
function extreme(args: Value[], direction: number): Value {
  const all = numerals(args);
  let { value, precision } = all[0] ?? NO_NUMBER;
  for (let index = 1; all[index]?.valid; index++) {
    const next = all[index] as Numeral;
    if (next.value * direction > value * direction) value = next.value;
    precision = Math.max(precision, next.precision);
  }
  return format(value, precision);
}

export function cmlMax(...args: Value[]): Value {
  return extreme(args, 1);
}

export function cmlMin(...args: Value[]): Value {
  return extreme(args, -1);
}

/** Returns a negative number, zero or a positive one, as the first word is below, at or above the second. */
function compare(args: Value[]): number {
  if (typeof args[0] === "number" && typeof args[1] === "number") return args[0] - args[1];
  const [a = NO_NUMBER, b = NO_NUMBER] = numerals(args);
  return a.value === b.value ? 0 : a.value - b.value;
}

export function cmlGreater(...args: Value[]): number {
  return +(compare(args) > 0);
}

export function cmlGreaterOrEqual(...args: Value[]): number {
  return +(compare(args) >= 0);
}

export function cmlLess(...args: Value[]): number {
  return +(compare(args) < 0);
}

export function cmlBetween(...args: Value[]): number {
  const [a = NO_NUMBER, x = NO_NUMBER, b = NO_NUMBER] = numerals(args);
  return +(a.value <= x.value && x.value <= b.value);
}

export function cmlRandom(context: RenderContext | undefined, max: Value): Value {
  const count = leadingInteger(max);
  return count > 0 ? format(randomBelow(count, context), INTEGER) : 0;
}
