import { fail } from "../errors/error.js";
import { numeric } from "../numbers/numeral.js";
import { rawText } from "../values/raw.js";
import { isPrintable, kindOf, toText } from "../values/text.js";

/** Converts a value for arithmetic in doubles. A missing value is 0. */
export function toNumber(value: unknown): number {
  return typeof value === "number" ? value : (numeric(value ?? 0) ?? notANumber(value as object));
}

function notANumber(value: NonNullable<unknown>): never {
  const given = isPrintable(value) ? `"${toText(value).slice(0, 60)}"` : kindOf(value);
  return fail("not-a-number", `${given} is not a number`);
}

/** The upper bound keeps the work that `fixed` does on the digits small. */
const LONG = /^-?(\d\.?){16,999}$/;

/** Converts a value for `fixed`: to a double, or to its digits if a double would change them. */
export function toFixable(value: unknown): number | string {
  const number = toNumber(value);
  return number === value || Math.abs(number) < 1e9 || !LONG.test(`${value}`) ? number : `${value}`;
}

/** Whether `==` compares the value by its number or text. A boolean, a list or a plain object equals only itself. */
export function comparesByValue(value: unknown): boolean {
  if (typeof value === "string" || typeof value === "number" || value == null) return true;
  return typeof value !== "boolean" && isPrintable(value);
}

// The pattern is bounded, so that a condition takes no longer on a long text.
const ZERO = /^-?0{1,400}(\.0{1,400})?$/;

/** Whether a value counts as true in a condition. */
export function isFilled(value: unknown): boolean {
  return typeof value === "boolean" ? value : !!value && hasContent(value);
}

function hasContent(value: Contents): boolean {
  // A decimal is the only object whose text is tested, because another object's text may take long to make.
  if (typeof value === "string" || (value.toNumber && isPrintable(value))) return !ZERO.test(`${value}`);
  if (Array.isArray(value)) return value.length > 0;
  const kind = value[Symbol.toStringTag];
  // Other iterables are not counted, as they may be readable only once. A range has its size under `SIZE`.
  return (kind === "Map" || kind === "Set" ? value.size : (value[SIZE] ?? rawText(value)?.length)) !== 0;
}

interface Contents extends LazyList {
  toNumber?: unknown;
  size?: unknown;
  [Symbol.toStringTag]?: unknown;
}

/** A lazy list, such as a range, keeps its length under this key. */
export const SIZE: unique symbol = /* @__PURE__ */ Symbol.for("sigilate.size");

export interface LazyList {
  [SIZE]?: number;
}

export function exists(value: unknown): boolean {
  return value != null;
}

export function unlessEmpty(value: unknown): unknown {
  return isFilled(value) ? value : undefined;
}
