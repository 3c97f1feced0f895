import { fail } from "../errors/error.js";
import { chargeArgument, chargeSteps } from "../limits/budget.js";
import { isGuardedName } from "../values/member.js";
import { isA } from "../values/realm.js";
import { kindOf, toText } from "../values/text.js";

/**
 * JavaScript calls a function under one of these keys by itself. A template's object never holds one there, or
 * `json({ toJSON: $user.remove })` would call a function in the data.
 */
export const CALLED_KEYS = ["toJSON", "then", "toString", "valueOf", "toLocaleString"];

export function unlessFunction(value: unknown): unknown {
  return typeof value === "function" ? undefined : value;
}

/** Adding a key to a large object takes as long as this many simple operations. */
const ENTRY_STEPS = 4;

/** Makes an object of the own entries of objects and Maps. A missing value and `false` have none. */
export function mergeObjects(...parts: unknown[]): object {
  const merged: Record<string, unknown> = {};
  for (const part of parts) {
    if (part == null || part === false) continue;
    if (isA(part, Map)) {
      for (const [key, value] of part) setEntry(merged, chargeArgument(toText(key)), value);
    } else if (typeof part !== "object" || Symbol.iterator in part || isA(part, Promise)) {
      const kind = kindOf(part).replace("an object", "a value of this class");
      fail("invalid-argument", `only an object or a Map can be spread, not ${kind}`);
    } else {
      for (const key of Object.keys(part)) setEntry(merged, key, (part as typeof merged)[key]);
    }
  }
  return merged;
}

function setEntry(object: Record<string, unknown>, key: string, given: unknown): void {
  chargeSteps(ENTRY_STEPS);
  const value = typeof given === "function" && CALLED_KEYS.includes(key) ? undefined : given;
  // Assigning `__proto__` would set the object's prototype.
  if (isGuardedName(key))
    Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
  else object[key] = value;
}
