// These functions decide which values count as numbers.

import { chargeSteps } from "../limits/budget.js";
import { isPrintable } from "../values/text.js";

const PLAIN_DECIMAL = /^-?\d+(\.\d+)?$/;
/** Decimal classes print an exponent for very small and very large values. */
const DECIMAL = /^-?\d+(\.\d+)?(e[-+]\d+)?$/i;

/**
 * Returns the double nearest to a plain decimal, a bigint or an instance of a decimal class. Any other value
 * that is not a number gives undefined.
 */
export function numeric(value: unknown): number | undefined {
  if (typeof value === "number") return value;
  const text = typeof value === "string" ? value : value != null && isPrintable(value) ? String(value) : "";
  // Most texts are ruled out by their first character, so their length costs nothing.
  const first = text.charAt(0);
  if (first < "-" || first > "9") return undefined;
  chargeSteps(text.length >> 4);
  return (text === value ? PLAIN_DECIMAL : DECIMAL).test(text) ? +text : undefined;
}

/** Returns the digits of a value that counts as a number. */
export function numeral(value: unknown): string | undefined {
  return numeric(value) === undefined ? undefined : String(value);
}
