import { numeric } from "../numbers/numeral.js";
import { toText } from "../values/text.js";
import { align, fromUnits, type Quantity, spendOnDigits } from "./exact.js";
import { toNumber } from "./values.js";

/** Adds two doubles as the decimals that they were written as: 21.3 and -21.1 give 0.2. */
export function addDoubles(left: number, right: number): number {
  const sum = left + right;
  return Number.isInteger(sum) ? sum : withoutNoise(sum, left, right);
}

export function subtractDoubles(left: number, right: number): number {
  return addDoubles(left, -right);
}

function withoutNoise(sum: number, left: number, right: number): number {
  const size = Math.max(Math.abs(left), Math.abs(right));
  // Beyond these bounds, the scale or the counts of units are not exact themselves.
  for (let scale = 10; scale <= 1e22 && size * scale < 2 ** 53; scale *= 10) {
    if (!endsAt(left, scale) || !endsAt(right, scale)) continue;
    // A sum that is as short as its operands stays, so that two thirds and two thirds still equal four thirds.
    if (Math.round(sum * scale) / scale === sum) break;
    return (Math.round(left * scale) + Math.round(right * scale)) / scale;
  }
  return sum;
}

/** Whether a number has no digits below `1 / scale`, apart from the noise that a product such as 1.1 * 3 has. */
function endsAt(value: number, scale: number): boolean {
  const scaled = Math.abs(value) * scale;
  const units = Math.round(scaled);
  return units < 1e12
    ? Math.abs(scaled - units) <= units * 2 * Number.EPSILON
    : units / scale === Math.abs(value);
}

/** The double of a value that `+` adds. A text of more than 15 digits without a point is an id, which it joins. */
export function addend(value: unknown): number | undefined {
  const number = numeric(value ?? 0);
  if (number === undefined || Math.abs(number) < 1e15 || typeof value === "number") return number;
  const isId = typeof value !== "bigint" && !("toNumber" in Object(value)) && !/[.e]/i.test(String(value));
  return isId ? undefined : number;
}

/** Adds two numbers, and joins anything else. */
export function plus(left: unknown, right: unknown): Quantity | string | undefined {
  return typeof left === "number" && typeof right === "number"
    ? addDoubles(left, right)
    : addOrJoin(left, right);
}

function addOrJoin(left: unknown, right: unknown): Quantity | string | undefined {
  // Still missing, so that the next operand decides between 0 and "".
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

export function minus(left: unknown, right: unknown): Quantity {
  if (typeof left === "number" && typeof right === "number") return addDoubles(left, -right);
  const exact = align(left, right);
  return exact
    ? fromUnits(exact.left - exact.right, exact.places)
    : addDoubles(toNumber(left), -toNumber(right));
}

export function multiply(left: unknown, right: unknown): Quantity {
  if (typeof left === "number" && typeof right === "number") return left * right;
  const exact = align(left, right);
  return exact ? fromUnits(exact.left * exact.right, 2 * exact.places) : toNumber(left) * toNumber(right);
}

/** A result that a double holds leaves arithmetic as one, so that JSON and your functions get a number. */
export function narrow<Value>(value: Value): Value | number {
  return typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** For a whole number in a template that a double would change. */
export function toBigInt(digits: string): bigint {
  spendOnDigits(digits.length);
  return BigInt(digits);
}
