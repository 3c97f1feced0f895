// These functions keep every digit of a bigint or a long decimal. They calculate with other values as doubles.

import { mod, nonZero } from "../numbers/arithmetic.js";
import { align, compareNumbers, fromUnits, mayLoseDigits, type NumberOrBigInt } from "./exact.js";
import { div, round } from "./math.js";
import { multiply } from "./operators.js";
import { toNumber } from "./values.js";

export function exactAbs(value: unknown): NumberOrBigInt {
  if (typeof value === "number") return Math.abs(value);
  const number = multiply(value, 1);
  return number < 0 ? -number : number;
}

export function exactFloor(value: unknown): NumberOrBigInt {
  const exact = align(value, 1);
  if (!exact) return Math.floor(toNumber(value));
  return exact.left / exact.right - (exact.left % exact.right < 0 ? 1n : 0n);
}

export function exactCeil(value: unknown): NumberOrBigInt {
  const exact = align(value, 1);
  if (!exact) return Math.ceil(toNumber(value));
  return exact.left / exact.right + (exact.left % exact.right > 0 ? 1n : 0n);
}

export function exactRound(value: unknown, places = 0): NumberOrBigInt {
  const exact = align(value, 1);
  if (!exact) return round(toNumber(value), places);
  const { left: units } = exact;
  // Dropping more digits than there are gives 0 too, so the count is capped to keep the power of ten small.
  const dropped = Math.min(exact.places - (Math.trunc(places) || 0), `${units}`.length + 1);
  const step = 10n ** BigInt(Math.max(0, dropped));
  return fromUnits(((units + (units < 0 ? -step : step) / 2n) / step) * step, exact.places);
}

export function exactDiv(dividend: unknown, divisor: unknown): NumberOrBigInt {
  const exact = align(dividend, divisor);
  return exact ? exact.left / nonZero(exact.right) : div(toNumber(dividend), toNumber(divisor));
}

export function exactMod(dividend: unknown, divisor: unknown): NumberOrBigInt {
  const exact = align(dividend, divisor);
  if (!exact) return mod(toNumber(dividend), toNumber(divisor));
  return fromUnits(exact.left % nonZero(exact.right), exact.places);
}

export function exactMax(left: unknown, right: unknown, ...others: unknown[]): NumberOrBigInt {
  if (typeof left === "number" && typeof right === "number" && others.length === 0)
    return Math.max(left, right);
  return extreme([left, right, ...others], Math.max, 1);
}

export function exactMin(left: unknown, right: unknown, ...others: unknown[]): NumberOrBigInt {
  if (typeof left === "number" && typeof right === "number" && others.length === 0)
    return Math.min(left, right);
  return extreme([left, right, ...others], Math.min, -1);
}

/** Returns the largest or smallest value. Those that round to the same double are compared by their digits. */
function extreme(values: unknown[], pick: typeof Math.max, direction: number): NumberOrBigInt {
  const nearest = pick(...values.map(toNumber));
  if (!values.some(mayLoseDigits) || Number.isNaN(nearest)) return nearest;
  const furthest = values
    .filter((value) => toNumber(value) === nearest)
    .reduce((best, value) => (compareNumbers(value, best, nearest, nearest) * direction > 0 ? value : best));
  return multiply(furthest, 1);
}
