import { fail } from "../errors/error.js";
import { nonZero } from "../numbers/arithmetic.js";
import { roundDecimal } from "../numbers/decimal.js";
import { type RenderContext, randomBelow } from "../values/context.js";

export function div(dividend: number, divisor: number): number {
  return Math.trunc(dividend / nonZero(divisor));
}

export function pow(base: number, exponent: number): number {
  return exponent < 0 ? nonZero(base) ** exponent : base ** exponent;
}

export function round(value: number, places = 0): number {
  return roundDecimal(value, Math.trunc(places) || 0);
}

/** Draws a whole number between the two ends, which are included and may come in either order. */
export function random(context: RenderContext | undefined, start: number, end: number): number {
  const low = Math.ceil(Math.min(start, end));
  const count = Math.floor(Math.max(start, end)) - low + 1;
  if (!(count > 0 && count < Infinity)) {
    fail("invalid-argument", `cannot draw a whole number between ${start} and ${end}`);
  }
  return low + randomBelow(count, context);
}

export const max = (...values: number[]): number => Math.max(...values);
export const min = (...values: number[]): number => Math.min(...values);
