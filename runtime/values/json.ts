import { fail } from "../errors/error.js";
import { chargeLength, chargeResult, chargeSteps } from "../limits/budget.js";
import { isA } from "./realm.js";
import { kindOf } from "./text.js";

/**
 * Writes any data as JSON. A missing value becomes `null`, a Map an object, a Set a list, and a bigint a
 * string.
 */
export function toJson(value: unknown): string {
  return (
    JSON.stringify(value ?? null, (key, item: unknown) => {
      // A list can hold the same list twice, so the text may be exponentially larger than the value.
      chargeSteps(1);
      chargeLength(key.length + (typeof item === "string" ? item.length : 0));
      return plain(item);
    }) ?? fail("unprintable", `cannot print ${kindOf(value)}`)
  );
}

function plain(value: unknown): unknown {
  if (typeof value === "bigint") return chargeResult(String(value));
  if (isA(value, Promise)) fail("unprintable", `cannot print ${kindOf(value)}`);
  if (isA(value, Map)) return Object.fromEntries(value);
  return isA(value, Set) ? [...value] : value;
}
