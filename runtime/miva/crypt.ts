import crypt from "unix-crypt-td-js";
import { fail } from "../errors/error.js";
import { chargeSteps } from "../limits/budget.js";

/** The 25 rounds of DES take about as long as this many steps. */
const CRYPT_STEPS = 10_000;

/** Computes the traditional crypt(3), which reads eight bytes of the text and two characters of the key. */
export function mivaCrypt(text: string, key: string): string {
  if (key === "") fail("invalid-argument", "CRYPT needs a key of two characters");
  chargeSteps(CRYPT_STEPS);
  return crypt(new TextEncoder().encode(text.slice(0, 8)), key.slice(0, 2).padEnd(2, key));
}
