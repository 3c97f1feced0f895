// This arithmetic means the same in several languages.

import { fail } from "../errors/error.js";

export function nonZero<Divisor extends number | bigint>(divisor: Divisor): Divisor {
  return divisor === 0 || divisor === 0n ? fail("division-by-zero", "division by zero") : divisor;
}

export function divide(dividend: number, divisor: number): number {
  return dividend / nonZero(divisor);
}

/** Returns the remainder, which has the sign of the dividend. */
export function mod(dividend: number, divisor: number): number {
  return dividend % nonZero(divisor);
}

export const abs = (value: number): number => Math.abs(value);
export const ceil = (value: number): number => Math.ceil(value);
export const floor = (value: number): number => Math.floor(value);
export const sqrt = (value: number): number => Math.sqrt(value);
