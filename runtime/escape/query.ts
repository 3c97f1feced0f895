import { chargeLength, chargeSteps } from "../limits/budget.js";
import { isA } from "../values/realm.js";
import { type Encoded, unlessRaw } from "./replace.js";
import { escapeUrlComponent } from "./url.js";

function isPlainObject(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  // Each realm has an Object.prototype of its own.
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/**
 * Escapes a value right after a `?`. A `URLSearchParams`, a plain object or a Map is a whole query, and any
 * other value is one component.
 */
export function escapeUrlQuery(value: unknown): Encoded {
  if (isA(value, URLSearchParams)) return String(value);
  if (isA(value, Map)) return queryOf(value);
  return isPlainObject(value) ? queryOf(Object.entries(value)) : unlessRaw(value, escapeUrlComponent);
}

function queryOf(entries: Iterable<[unknown, unknown]>): string {
  let query = "";
  for (const [key, value] of entries) {
    const name = escapeUrlComponent(String(key));
    for (const item of Array.isArray(value) || isA(value, Set) ? value : [value]) {
      chargeSteps(1);
      if (item == null) continue;
      const parameter = `${name}=${escapeUrlComponent(item)}`;
      // A long key is repeated for each item of its list.
      chargeLength(parameter.length);
      query += query ? `&${parameter}` : parameter;
    }
  }
  return query;
}
