import { chargeLength } from "../limits/budget.js";
import { digitGroup, wholeText } from "./digits.js";

/** The smallest double has this many decimals; any further ones are zeros. */
const MAX_DECIMALS = 1074;

/**
 * Returns `size` rounded to units of `1 / scale`, or -1 if multiplying may have moved it across a tie. Below
 * 1e9 the product is off by less than 1e-6, and fits a small integer, which prints fastest.
 */
export function roundedUnits(size: number, scale: number): number {
  const scaled = size * scale;
  const units = (scaled + 0.5) | 0;
  return scaled < 1e9 && Math.abs(scaled - units) < 0.499999 ? units : -1;
}

/** Multiplies in a loop, because `**` is a slow call when V8 cannot see the exponent. */
export function powerOfTen(exponent: number): number {
  let power = 1;
  for (let count = 0; count < exponent; count++) power *= 10;
  return power;
}

/**
 * Prints `places` decimals, rounding the binary value exactly and ties to even, as C's printf does. Unlike
 * printf, it gives zero no sign. A number from 1e9 up may be passed as a string that holds a plain decimal.
 */
export function fixed(value: number | string, places: number): string {
  const size = Math.abs(+value);
  const scale = places < 10 ? powerOfTen(places) : Infinity;
  const units = roundedUnits(size, scale);
  if (units < 0) return size < Infinity ? fixedExactly(value, places) : `${value}`;
  const whole = (units / scale) | 0;
  const text = places ? `${wholeText(whole)}.${digitGroup(scale + units - whole * scale)}` : wholeText(whole);
  return +value < 0 && units ? `-${text}` : text;
}

function fixedExactly(value: number | string, places: number): string {
  chargeLength(places + MAX_DECIMALS);
  const decimals = Math.min(places, MAX_DECIMALS);
  let numerator: number | string = Math.abs(+value);
  let denominator = 1n;
  if (typeof value === "string") {
    numerator = value.replace(/\D/g, "");
    denominator = 10n ** BigInt(value.split(".")[1]?.length ?? 0);
  } else {
    for (; numerator % 1; numerator *= 2) denominator *= 2n;
  }
  const scaled = BigInt(numerator) * 10n ** BigInt(decimals);
  let units = scaled / denominator;
  // Adding the last bit lifts a tie above the half when the digit is odd.
  if ((scaled % denominator) * 2n + (units & 1n) > denominator) units++;
  const digits = `${units}`.padStart(decimals + 1, "0");
  const text = places
    ? `${digits.slice(0, -decimals)}.${digits.slice(-decimals).padEnd(places, "0")}`
    : digits;
  return +value < 0 && units ? `-${text}` : text;
}

/** Rounds the decimal that was written, halves away from zero: 1.005 to two places is 1.01. */
export function roundDecimal(value: number, places: number): number {
  const size = Math.abs(value);
  const scale = places >= 0 && places < 10 ? powerOfTen(places) : Infinity;
  const units = roundedUnits(size, scale);
  if (units >= 0) return Math.sign(value) * (units / scale);
  if (!(size < Infinity)) return value;
  const shift = Math.max(-400, Math.min(400, places));
  const shifted = movePoint(size, shift);
  return shifted < 2 ** 53 ? Math.sign(value) * movePoint(Math.round(shifted), -shift) : value;
}

/** Multiplies by a power of ten in decimal, where that is exact. */
function movePoint(value: number, places: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}
