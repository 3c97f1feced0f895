import { fail } from "../errors/error.js";
import { numeric } from "../numbers/numeral.js";
import { rawText } from "../values/raw.js";
import { isPrintable, kindOf, toText } from "../values/text.js";

/** For arithmetic in doubles, where a missing value is 0. */
export function toNumber(value: unknown): number {
  return typeof value === "number" ? value : (numeric(value ?? 0) ?? notANumber(value as object));
}

function notANumber(value: NonNullable<unknown>): never {
  const given = isPrintable(value) ? `"${toText(value).slice(0, 60)}"` : kindOf(value);
  return fail("not-a-number", `${given} is not a number`);
}

/** The upper bound keeps the work that `fixed` does on the digits small. */
const LONG = /^-?(\d\.?){16,999}$/;

/** For `fixed`: a double, or the digits of a large number that a double would change. */
export function toFixable(value: unknown): number | string {
  const number = toNumber(value);
  return number === value || Math.abs(number) < 1e9 || !LONG.test(`${value}`) ? number : `${value}`;
}

/** A boolean, a list or an object without a text of its own equals only itself. */
export function hasValue(value: unknown): boolean {
  if (typeof value === "string" || typeof value === "number" || value == null) return true;
  return typeof value !== "boolean" && isPrintable(value);
}

// The pattern is bounded, so that a condition takes no longer on a long text.
const ZERO = /^-?0{1,400}(\.0{1,400})?$/;

/** What every condition asks. */
export function isFilled(value: unknown): boolean {
  return typeof value === "boolean" ? value : !!value && hasContent(value);
}

function hasContent(value: Contents): boolean {
  // Of objects only decimals are printed to find out: the text of another may take long to make.
  if (typeof value === "string" || (value.toNumber && isPrintable(value))) return !ZERO.test(`${value}`);
  if (Array.isArray(value)) return value.length > 0;
  const kind = value[Symbol.toStringTag];
  // Any other iterable may be read only once. A range says so itself.
  return (kind === "Map" || kind === "Set" ? value.size : (value[SIZE] ?? rawText(value)?.length)) !== 0;
}

interface Contents extends Counted {
  toNumber?: unknown;
  size?: unknown;
  [Symbol.toStringTag]?: unknown;
}

/** How a lazy list tells its length. */
export const SIZE: unique symbol = /* @__PURE__ */ Symbol.for("sigilate.size");

export interface Counted {
  [SIZE]?: number;
}
