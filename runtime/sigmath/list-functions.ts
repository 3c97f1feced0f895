// These functions take the array that `toList` gives, which may be the caller's own. None changes it.

import { chargeArgument, chargeSteps } from "../limits/budget.js";
import type { Steps } from "../output/stream.js";
import { isAsync, type Pending, streamItemsOf } from "../output/waiting.js";
import { keysOf } from "../values/loop.js";
import { printedKey } from "./compare.js";
import { align, fromUnits, type NumberOrBigInt } from "./exact.js";
import { toList } from "./lists.js";
import { addDoubles } from "./operators.js";
import { toNumber } from "./values.js";

/** Storing an item in a hash table takes as long as this many simple operations. */
const HASH_STEPS = 4;

/** Works like `toList`, and also waits for the items of an async iterable. */
export function* streamToList(value: unknown, most = Infinity): Steps<unknown[]> {
  if (!isAsync(value)) return toList(value, most);
  const items: unknown[] = [];
  for (const pending of streamItemsOf(value) as Pending) {
    chargeSteps(1);
    const next = (yield pending.next()) as IteratorResult<unknown>;
    if (next.done || items.push(next.value) >= most) break;
  }
  return items;
}

/** Returns the keys of a Map or an object, or the indexes of anything else. */
export function keyList(value: unknown): unknown[] {
  return chargeArgument(keysOf(value) ?? [...toList(value).keys()]);
}

export function firstItem(items: unknown[]): unknown {
  return items[0];
}

export function lastItem(items: unknown[]): unknown {
  return items.at(-1);
}

export function reverseList(items: unknown[]): unknown[] {
  return [...items].reverse();
}

export function uniqueItems(items: unknown[]): unknown[] {
  const seen = new Set<unknown>();
  return items.filter((item) => seen.size < seen.add(hashKey(item)).size);
}

/** Maps each key to its items. Of keys that print the same, the first stands for all. */
export function groupList(items: unknown[], keys: unknown[]): Map<unknown, unknown[]> {
  const groups = new Map<unknown, [key: unknown, items: unknown[]]>();
  for (const [index, key] of keys.entries()) {
    const hashed = hashKey(key);
    const group = groups.get(hashed);
    if (group) group[1].push(items[index]);
    else groups.set(hashed, [key, [items[index]]]);
  }
  return new Map(groups.values());
}

function hashKey(value: unknown): unknown {
  chargeSteps(HASH_STEPS);
  const key = printedKey(value);
  return typeof key === "string" ? chargeArgument(key) : key;
}

/** Adds as `+` does, but never joins. */
export function sumList(items: unknown[]): NumberOrBigInt {
  let sum: NumberOrBigInt = 0;
  for (const item of items) {
    const exact = align(sum, item);
    sum = exact ? fromUnits(exact.left + exact.right, exact.places) : addDoubles(Number(sum), toNumber(item));
  }
  return sum;
}
