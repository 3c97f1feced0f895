import { compareTimes } from "../date/compare.js";
import { numeric } from "../numbers/numeral.js";
import { toText } from "../values/text.js";
import { compareNumbers } from "./exact.js";
import { comparesByValue } from "./values.js";

/** Returns a negative number, zero or a positive number, or NaN if either side is NaN. */
function compare(left: unknown, right: unknown): number {
  if (typeof left === "object" || typeof right === "object") {
    const order = compareTimes(left, right);
    if (order !== undefined) return order;
  }
  const a = numeric(left ?? 0);
  const b = a === undefined ? a : numeric(right ?? 0);
  if (a !== undefined && b !== undefined) return compareNumbers(left, right, a, b);
  const first = toText(left);
  const second = toText(right);
  return first < second ? -1 : first > second ? 1 : 0;
}

export function less(left: unknown, right: unknown): boolean {
  return typeof left === "number" && typeof right === "number" ? left < right : compare(left, right) < 0;
}

export function greater(left: unknown, right: unknown): boolean {
  return typeof left === "number" && typeof right === "number" ? left > right : compare(left, right) > 0;
}

export function atMost(left: unknown, right: unknown): boolean {
  return typeof left === "number" && typeof right === "number" ? left <= right : compare(left, right) <= 0;
}

export function atLeast(left: unknown, right: unknown): boolean {
  return typeof left === "number" && typeof right === "number" ? left >= right : compare(left, right) >= 0;
}

export function equals(left: unknown, right: unknown): boolean {
  return left === right || (comparesByValue(left) && comparesByValue(right) && compare(left, right) === 0);
}

/** Implements `===`. */
export function printsSame(left: unknown, right: unknown): boolean {
  return left === right || printedKey(left) === printedKey(right);
}

/** Returns what `===` compares: a value's text, or the value itself if it is a boolean or has no text. */
export function printedKey(value: unknown): unknown {
  if (value == null) return undefined;
  return comparesByValue(value) ? toText(value) : value;
}
