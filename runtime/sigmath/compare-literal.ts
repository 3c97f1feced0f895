// Most comparisons are with a short number or a word that the template spells out. These functions give the
// results of compare.ts for them, and keep exact arithmetic and ISO text out of the bundle.

import { instantSeconds } from "../date/instant.js";
import { numeric } from "../numbers/numeral.js";
import { toText } from "../values/text.js";
import { comparesByValue } from "./values.js";

/** Returns a double that lies on the same side of `bound` as the value does. `bound` has at most 14 digits. */
export function comparable(value: unknown, bound: number): number {
  return typeof value === "number" ? value : toComparable(value ?? 0, bound);
}

function toComparable(value: NonNullable<unknown>, bound: number): number {
  const text = toText(value);
  const number = numeric(value) ?? instantSeconds(value) ?? bound + (text < `${bound}` ? -1 : 1);
  // A decimal that only rounds to the bound goes on after 14 digits: with nines if it is nearer to 0, else with zeros.
  // One that rounds to 0 differs from it by any digit.
  const rest = number === bound && text.replace(/^[-0.]+|\.|e.*/gi, "").slice(bound && 14);
  const isNegative = text < "0";
  return +rest ? bound + (isNegative === !(bound && rest > "5") ? -1 : 1) : number;
}

/** Gives the same result as `equals`, for a number of at most 14 digits. */
export function equalsNumber(value: unknown, number: number): boolean {
  return typeof value === "number"
    ? value === number
    : comparesByValue(value) && toComparable(value ?? 0, number) === number;
}

/** Gives the same result as `equals`, for a text that is neither a number nor a time. */
export function equalsWord(value: unknown, word: string): boolean {
  return typeof value === "string" ? value === word : comparesByValue(value) && toText(value) === word;
}
