import { fail } from "../errors/error.js";
import { Raw } from "./raw.js";

/**
 * Prints a number with at most 15 significant digits, which hides binary noise. Safe integers print in full.
 */
export function numberText(value: number): string {
  const text = `${value}`;
  return text.length < 16 || Number.isSafeInteger(value) ? text : `${+value.toPrecision(15)}`;
}

/**
 * Returns the text that a value prints. A missing value prints nothing, and one without a text of its own is
 * an error.
 */
export function toText(value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return numberText(value);
  if (value instanceof Date) return value.toISOString();
  if (value == null) return "";
  return isPrintable(value) ? String(value) : fail("unprintable", `cannot print ${kindOf(value)}`);
}

/** Only a class may supply `toString`: an own one is a function in the data, and those are never called. */
export function isPrintable(value: NonNullable<unknown>): boolean {
  return (
    typeof value !== "function" &&
    !Array.isArray(value) &&
    !Object.hasOwn(value, "toString") &&
    (value.toString ?? {}.toString) !== {}.toString
  );
}

/** Names a value's kind in a message: "a list", "a promise". */
export function kindOf(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (value instanceof Promise) return "a promise";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}

/**
 * Marks text as finished markup, which no context escapes.
 *
 * @example
 * const bold = (html) => raw(`<b>${html}</b>`);
 */
export function raw(value: unknown): Raw {
  return new Raw(toText(value));
}
