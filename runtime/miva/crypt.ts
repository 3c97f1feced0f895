import crypt from "unix-crypt-td-js";
import { spend } from "../budget.js";
import { fail } from "../error.js";

/** About as long as the 25 rounds of DES take. */
const CRYPT_STEPS = 10_000;

/** Traditional crypt(3), which reads eight bytes of the text and two characters of the key. */
export function mivaCrypt(text: string, key: string): string {
  if (key === "") fail("invalid-argument", "CRYPT needs a key of two characters");
  spend(CRYPT_STEPS);
  return crypt(new TextEncoder().encode(text.slice(0, 8)), key.slice(0, 2).padEnd(2, key));
}
