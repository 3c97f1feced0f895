import { numeric } from "../numbers/numeral.js";
import { toText } from "../values/text.js";
import { align, fromUnits, type NumberOrBigInt, spendOnDigits } from "./exact.js";
import { toNumber } from "./values.js";

/** Adds two doubles as the decimals that they were written as: 21.3 and -21.1 give 0.2. */
export function addDoubles(left: number, right: number): number {
  const sum = left + right;
  return Number.isInteger(sum) ? sum : withoutRoundingError(sum, left, right);
}

export function subtractDoubles(left: number, right: number): number {
  return addDoubles(left, -right);
}

function withoutRoundingError(sum: number, left: number, right: number): number {
  const size = Math.max(Math.abs(left), Math.abs(right));
  // Beyond these bounds, the scale or the counts of units are not exact themselves.
  for (let scale = 10; scale <= 1e22 && size * scale < 2 ** 53; scale *= 10) {
    if (!isMultipleOfUnit(left, scale) || !isMultipleOfUnit(right, scale)) continue;
    // A sum with no more decimals than its operands is kept, so that 2/3 + 2/3 still equals 4/3.
    if (Math.round(sum * scale) / scale === sum) break;
    return (Math.round(left * scale) + Math.round(right * scale)) / scale;
  }
  return sum;
}

/** Whether a number has no digits below `1 / scale`, apart from a rounding error like that of 1.1 * 3. */
function isMultipleOfUnit(value: number, scale: number): boolean {
  const scaled = Math.abs(value) * scale;
  const units = Math.round(scaled);
  return units < 1e12
    ? Math.abs(scaled - units) <= units * 2 * Number.EPSILON
    : units / scale === Math.abs(value);
}

/** Returns a value's double if `+` adds it. A text of more than 15 digits without a point is an id, and is joined. */
export function addend(value: unknown): number | undefined {
  const number = numeric(value ?? 0);
  if (number === undefined || Math.abs(number) < 1e15 || typeof value === "number") return number;
  const isId = typeof value !== "bigint" && !("toNumber" in Object(value)) && !/[.e]/i.test(String(value));
  return isId ? undefined : number;
}

/** Adds two numbers, and joins anything else. */
export function plus(left: unknown, right: unknown): NumberOrBigInt | string | undefined {
  return typeof left === "number" && typeof right === "number"
    ? addDoubles(left, right)
    : addOrJoin(left, right);
}

function addOrJoin(left: unknown, right: unknown): NumberOrBigInt | string | undefined {
  // The result stays missing, so that the next operand decides between 0 and "".
  if (left == null && right == null) return undefined;
  const a = addend(left);
  const b = addend(right);
  if (a !== undefined && b !== undefined) {
    const exact = align(left, right);
    return exact ? fromUnits(exact.left + exact.right, exact.places) : addDoubles(a, b);
  }
  const isText = (value: unknown) => typeof value === "string" || (typeof value === "object" && value);
  return isText(left) || isText(right) ? toText(left) + toText(right) : toNumber(left) + toNumber(right);
}

export function minus(left: unknown, right: unknown): NumberOrBigInt {
  if (typeof left === "number" && typeof right === "number") return addDoubles(left, -right);
  const exact = align(left, right);
  return exact
    ? fromUnits(exact.left - exact.right, exact.places)
    : addDoubles(toNumber(left), -toNumber(right));
}

export function multiply(left: unknown, right: unknown): NumberOrBigInt {
  if (typeof left === "number" && typeof right === "number") return left * right;
  const exact = align(left, right);
  return exact ? fromUnits(exact.left * exact.right, 2 * exact.places) : toNumber(left) * toNumber(right);
}

/** Converts a bigint to a double if that is exact, so that JSON and host functions get a plain number. */
export function narrow<Value>(value: Value): Value | number {
  return typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** Reads a whole number that is written in a template with more digits than a double holds. */
export function toBigInt(digits: string): bigint {
  spendOnDigits(digits.length);
  return BigInt(digits);
}
