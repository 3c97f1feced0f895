import { fail } from "../errors/error.js";
import { isA } from "./realm.js";
import { kindOf } from "./text.js";

/** Returns what a loop visits: an iterable's items, or the values of a Map or an object. */
export function itemsOf(value: unknown): Iterable<unknown> {
  return Array.isArray(value) ? value : otherItems(value ?? []);
}

function otherItems(value: NonNullable<unknown>): Iterable<unknown> {
  if (isA(value, Map)) return value.values();
  if (typeof value === "string") return value;
  if (typeof value === "object" && !isA(value, Promise)) {
    if (Symbol.iterator in value) return value as Iterable<unknown>;
    return Symbol.asyncIterator in value ? needsStream() : Object.values(value);
  }
  // `false` has no items, so that `$a && $b` can guard a loop.
  return value === false ? [] : fail("not-iterable", `cannot loop over ${kindOf(value)}`);
}

/** Returns the keys that go with `itemsOf(value)`, or undefined if they are the indexes. */
export function keysOf(value: unknown): unknown[] | undefined {
  if (isA(value, Map)) return [...value.keys()];
  if (typeof value !== "object" || !value || Symbol.iterator in value) return undefined;
  return Symbol.asyncIterator in value ? undefined : Object.keys(value);
}

export function needsStream(): never {
  return fail("needs-stream", "only stream() can wait for a value");
}
