// These functions calculate with numbers that have more digits than a double holds.

import { chargeSteps } from "../limits/budget.js";
import { numeral } from "../numbers/numeral.js";
import { toNumber } from "./values.js";

/** Arithmetic gives one of these. A bigint stays a bigint until `narrow` converts the final result. */
export type NumberOrBigInt = number | bigint;

/** Holds two numbers as integers, both scaled by ten to the power of `places`. */
export interface Aligned {
  left: bigint;
  right: bigint;
  places: number;
}

/** A double holds any decimal of this many digits. */
const DOUBLE_DIGITS = 15;

/** A decimal class can hold `1e+1000000000`, whose digits nobody could write out. */
const MAX_EXPONENT = 1000;

/** Whether converting the value to a double could lose digits. */
export function mayLoseDigits(value: unknown): boolean {
  return typeof value === "bigint" || hasManyDigits(value);
}

function hasManyDigits(value: unknown): boolean {
  if (typeof value === "number") return false;
  if (typeof value === "string") return value.length > DOUBLE_DIGITS;
  const digits = numeral(value) ?? "";
  // An exponent of three digits may lie outside the range of doubles.
  return digits.length > DOUBLE_DIGITS || /e.\d{3}/i.test(digits);
}

/** Returns a number's digits with their sign, and the power of ten that the last one stands for. */
function split(value: unknown): [digits: string, exponent: number] {
  const [mantissa = "", exponent = 0] = String(value ?? 0).split(/e/i);
  const [whole, fraction = ""] = mantissa.split(".");
  return [whole + fraction, +exponent - fraction.length];
}

/**
 * Work on a bigint takes time that grows faster than its length. The steep charge also keeps a result under a
 * budget to about 2,000 digits, where printing it can be charged by its length like any text.
 */
export function spendOnDigits(length: number): void {
  chargeSteps(length + Math.floor((length / 40) ** 4));
}

/** Scales two operands to integers for an exact calculation. Returns undefined if doubles should be used. */
export function align(left: unknown, right: unknown): Aligned | undefined {
  if (!mayLoseDigits(left) && !mayLoseDigits(right)) return undefined;
  const operands = [left, right];
  const doubles = operands.map(toNumber);
  // A small bigint beside a fraction is an ordinary number: 3n times a third is 1.
  if (!operands.some(hasManyDigits) && !doubles.every(Number.isInteger)) return undefined;
  if (operands.some((value) => typeof value === "number" && !Number.isFinite(value))) return undefined;

  const parts = operands.map(split);
  if (parts.some(([digits, exponent]) => Math.abs(exponent) > MAX_EXPONENT + digits.length)) return undefined;
  const places = Math.max(0, ...parts.map(([, exponent]) => -exponent));
  const [a = 0n, b = 0n] = parts.map(([digits, exponent]) => {
    spendOnDigits(digits.length + exponent + places);
    return BigInt(digits) * 10n ** BigInt(exponent + places);
  });
  return { left: a, right: b, places };
}

/** Divides `units` by ten to the power of `places`. A whole result is exact, and any other is the nearest double. */
export function fromUnits(units: bigint, places: number): NumberOrBigInt {
  const one = 10n ** BigInt(places);
  return units % one ? Number(`${units}e-${places}`) : units / one;
}

/** Compares two numeric values, whose doubles are `a` and `b`. The result's sign gives the order, and NaN means none. */
export function compareNumbers(left: unknown, right: unknown, a: number, b: number): number {
  if (a !== b) return a - b;
  if (!mayLoseDigits(left) && !mayLoseDigits(right)) return 0;
  if (left !== a && right !== b) return compareDigits(left, right);

  // One side is a double, and the other rounds to it.
  if (!Number.isFinite(a)) return left === a ? a : -a;
  if (!Number.isInteger(a) && +a.toPrecision(DOUBLE_DIGITS) !== a) return 0;
  const order = compareDigits(left, right);
  // A large double prints as fewer digits than it has, and equals both spellings.
  if (order === 0 || !Number.isInteger(a)) return order;
  return left === a ? compareDigits(BigInt(a), right) : compareDigits(left, BigInt(b));
}

/** Compares two finite numbers by the digits that they print. */
export function compareDigits(left: unknown, right: unknown): number {
  const [sign, size, digits] = sortKey(left);
  const [otherSign, otherSize, otherDigits] = sortKey(right);
  if (sign !== otherSign || sign === 0) return sign - otherSign;
  const length = Math.max(digits.length, otherDigits.length);
  const [a, b] = [digits.padEnd(length, "0"), otherDigits.padEnd(length, "0")];
  return sign * (size - otherSize || (a < b ? -1 : a > b ? 1 : 0));
}

/** `size` is the power of ten that the digits start at. */
function sortKey(value: unknown): [sign: number, size: number, digits: string] {
  const [signed, exponent] = split(value);
  const digits = signed.replace(/^-?0*/, "");
  return [digits === "" ? 0 : signed[0] === "-" ? -1 : 1, digits.length + exponent, digits];
}
