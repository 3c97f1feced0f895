import { numberText } from "../values/text.js";

/**
 * Prints a number as `numberText` does, but without an exponent, which some languages could not read back.
 */
export function positional(value: number): string {
  const text = numberText(value);
  const mark = text.indexOf("e");
  if (mark < 0) return text;
  const sign = value < 0 ? "-" : "";
  const digits = text.slice(sign.length, mark).replace(".", "");
  const exponent = Number(text.slice(mark + 1));
  return sign + (exponent < 0 ? `0.${"0".repeat(-exponent - 1)}${digits}` : digits.padEnd(exponent + 1, "0"));
}
