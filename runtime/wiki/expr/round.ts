import { EXACT_POWERS_OF_TEN, powerOfTen } from "./power.js";

function shift(value: number, decimals: number): number {
  return decimals < 0 ? value / powerOfTen(-decimals) : value * powerOfTen(decimals);
}

function halfAway(value: number): number {
  return value < 0 ? Math.ceil(value - 0.5) : Math.floor(value + 0.5);
}

/** Rounds halves away from zero. The value is first rounded to 15 digits, so that 1.005 counts as a half. */
export function round(value: number, decimals: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const lastDecimal = 14 - Math.floor(Math.log10(Math.abs(value)));
  const excess = lastDecimal - decimals;
  const scaled =
    excess > 0 && excess < 15 ? shift(halfAway(shift(value, lastDecimal)), -excess) : shift(value, decimals);
  if (!(Math.abs(scaled) < 1e15)) return value;
  const whole = halfAway(scaled);
  if (Math.abs(decimals) < EXACT_POWERS_OF_TEN.length) return shift(whole, -decimals);
  const result = whole === 0 ? 0 : Number(`${whole}e${-decimals}`);
  return Number.isFinite(result) ? result : value;
}
