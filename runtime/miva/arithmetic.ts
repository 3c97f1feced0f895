import { fail } from "../errors/error.js";
import { chargeLength } from "../limits/budget.js";
import { fixed, roundDecimal } from "../numbers/decimal.js";
import { type RenderContext, randomBelow } from "../values/context.js";
import { numberText } from "../values/text.js";

export type MivaMathName =
  `${"" | "a"}${"sin" | "cos" | "tan"}` | `${"sin" | "cos" | "tan"}h` | ("sqrt" | "exp" | "log" | "log10");

export const mivaAtan2 = (y: number, x: number) => Math.atan2(y, x);

// The count is checked because JavaScript would take it modulo 32. BITSR always fills with zeros.
export const mivaShiftLeft = (bits: number, count: number) => (count < 32 ? bits << Math.max(0, count) : 0);
export const mivaShiftRight = (bits: number, count: number) =>
  count < 32 ? (bits >>> Math.max(0, count)) | 0 : 0;

function noResult(calculation: string): never {
  return fail("not-a-number", `${calculation} has no finite result`);
}

export function mivaPower(base: number, exponent: number): number {
  const result = base ** exponent;
  return Number.isFinite(result) ? result : noResult(`${numberText(base)} POW ${numberText(exponent)}`);
}

export function mivaMath(name: MivaMathName, value: number): number {
  const result = Math[name](value);
  return Number.isFinite(result) ? result : noResult(`${name}(${numberText(value)})`);
}

/** Rounds `value` to a count of decimals. Halves go away from zero. */
export function mivaNormalize(decimals: number, value: number): number {
  return roundDecimal(value, decimals);
}

/** Computes `ROUND`. The result is text, so that it keeps its trailing zeros. */
export function mivaRound(value: number, decimals: number): string {
  const rounded = roundDecimal(value, decimals) + 0;
  if (decimals <= 0 || !Number.isFinite(rounded)) return numberText(rounded);
  chargeLength(decimals);
  // Digits past the 15th significant one would be binary noise, so zeros are printed there.
  const digits = Math.min(decimals, Math.max(1, 14 - Math.floor(Math.log10(Math.abs(rounded) || 1))));
  return fixed(rounded, digits) + "0".repeat(decimals - digits);
}

/** Returns a whole number from 0 to `most`, inclusive. */
export function mivaRandom(context: RenderContext | undefined, most: number): number {
  return randomBelow(Math.max(0, most) + 1, context);
}
