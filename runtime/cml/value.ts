import { fail } from "../errors/error.js";
import { chargeLength, chargeSteps } from "../limits/budget.js";
import { positional } from "../numbers/positional.js";
import { rawText } from "../values/raw.js";
import { toText } from "../values/text.js";
import { cmlUnquote, splitWords } from "./words.js";

/**
 * Every CML value is text. A safe integer may stand for its digits, which saves printing and parsing them.
 */
export type Value = string | number;

/** The limit is well below the count at which a call overflows the stack. */
const MAX_ARGUMENTS = 10_000;

export function cmlText(value: Value): string {
  return `${value}`;
}

/** Returns the integer that prints as exactly this text, or else the text. */
export function compact(text: string): Value {
  const first = text.charCodeAt(0);
  if (text.length > 15 || !(first === 45 || (first >= 48 && first <= 57))) return text;
  let size = 0;
  for (let at = first === 45 ? 1 : 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9 || (size === 0 && digit === 0 && text.length > 1)) return text;
    size = size * 10 + digit;
  }
  return first !== 45 ? size : size === 0 ? text : -size;
}

function scalar(value: unknown): Value {
  if (typeof value === "string") return compact(value);
  if (typeof value === "number") return Number.isSafeInteger(value) ? value + 0 : positional(value);
  return typeof value === "boolean" ? +value : toText(value);
}

/** Converts a value from the data or the host. A boolean becomes 1 or 0, and a list's items become words. */
export function cmlValue(value: unknown): Value {
  if (!Array.isArray(value)) return scalar(value);
  chargeSteps(value.length);
  const words = value.map((item) => cmlText(scalar(item)));
  chargeLength(words.reduce((length, word) => length + word.length + 1, -1));
  return words.join(" ");
}

/** Converts a host's result for printing. A raw value keeps its mark, so that the escaper leaves it alone. */
export function cmlPrintable(value: unknown): unknown {
  return rawText(value) === undefined ? cmlValue(value) : value;
}

/** Splits a call's text into the arguments of a host function. */
export function cmlArguments(text: string): string[] {
  const words = splitWords(text);
  if (words.length > MAX_ARGUMENTS)
    fail("argument-count", `a call may have at most ${MAX_ARGUMENTS} arguments`);
  return words.map(cmlUnquote);
}
