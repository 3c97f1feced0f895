// These functions parse and print numbers as PHP does.

/** A PHP number is a double or a 64-bit integer. */
export type PhpNumber = number | bigint;

const NUMERIC_START = /^[ \t-\r]*([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[ \t-\r]*/i;

export function fitsInteger(value: bigint): boolean {
  return BigInt.asIntN(64, value) === value;
}

/** Returns the text without its surrounding spaces, if all of it is a number. */
export function numeral(text: string): string | undefined {
  const match = NUMERIC_START.exec(text);
  return match?.[0].length === text.length ? match[1] : undefined;
}

/** Returns the number that the text starts with, or 0. */
export function leadingNumber(text: string): number {
  return Number(NUMERIC_START.exec(text)?.[1] ?? 0);
}

export function leadingInteger(text: string): number {
  const value = leadingNumber(text);
  return Number.isFinite(value) ? Math.trunc(value) + 0 : 0;
}

/** Prints a number with 14 significant digits, or with 12 in the dialect of 2006. */
export function wikiNumberText(value: number, in2006?: boolean): string {
  const digits = in2006 ? 12 : 14;
  const size = Math.abs(value);
  if (size >= 1e-4 && size < (in2006 ? 1e12 : 1e14)) {
    const shortest = `${value}`;
    if (shortest.length <= digits + 1) return shortest;
  }
  if (Number.isNaN(value)) return "NAN";
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  if (size === 0) return `${sign}0`;
  if (size === Infinity) return `${sign}INF`;

  const rounded = roundToEven(size, digits);
  const exponent = Number(rounded.slice(digits + 2));
  if (exponent >= -4 && exponent < digits) return sign + Number(rounded);
  const padded = rounded.slice(0, digits + 1);
  // PHP keeps the trailing zeros of a 15-digit integer whose last digit, a 5, it has rounded down.
  const mantissa = !in2006 && exponent === 14 && size % 20 === 5 ? padded : `${Number(padded)}`;
  const power = `${Math.abs(exponent)}`.padStart(in2006 ? 2 : 1, "0");
  return `${sign}${mantissa}${mantissa.length > 1 || in2006 ? "" : ".0"}E${exponent < 0 ? "-" : "+"}${power}`;
}

/** Works like `toExponential`, but rounds an exact tie to even instead of up. */
function roundToEven(size: number, digits: number): string {
  const longer = size.toExponential(digits);
  const mayGoDown = longer[digits + 1] === "5" && Number(longer[digits]) % 2 === 0;
  return mayGoDown && /^50+e/.test(size.toExponential(100).slice(digits + 1))
    ? longer.slice(0, digits + 1) + longer.slice(digits + 2)
    : size.toExponential(digits - 1);
}
