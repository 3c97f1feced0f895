// Charges the output limit for values that only the player turns into text.

import { chargeBlock, chargeEstimate, chargeOutput } from "../limits/budget.js";
import { fixed, powerOfTen, roundedUnits } from "../numbers/decimal.js";
import { raw } from "../values/text.js";
import type { Constant } from "./constants.js";
import type { Escaper } from "./escapers.js";
import { digitCount } from "./player.js";
import { recordFixed } from "./record.js";
import type { Tape } from "./tape.js";

/** In a URL, one code unit can become three bytes of three characters each. */
const MAX_GROWTH = 9;
const MAX_NUMBER_LENGTH = 32;

/** Charges for what `escaper` prints for a value, and returns what to record in its place. */
export function chargeEscaped(escaper: Escaper, value: unknown): unknown {
  if (typeof value === "string") chargeEstimate(escaper, value, MAX_GROWTH * value.length);
  else if (typeof value !== "number") return raw(chargeOutput(escaper(value)));
  else if ((value & 0x7fffffff) === value) chargeBlock(0, digitCount(value));
  else chargeEstimate(escaper, value, MAX_NUMBER_LENGTH);
  return value;
}

export function recordChargedFixed(
  tape: Tape,
  at: number,
  constant: Constant,
  value: number | string,
  places: number,
) {
  const units = +value >= 0 && places > 0 && places < 10 ? roundedUnits(+value, powerOfTen(places)) : -1;
  chargeBlock(0, units < 0 ? fixed(value, places).length : Math.max(digitCount(units), places + 1) + 1);
  return recordFixed(tape, at, constant, value, places);
}
