// A loop that reads `@loop.last` has to know whether another item follows.

import { chargeArgument } from "../limits/budget.js";
import { isAsync, iterate } from "../output/waiting.js";
import { itemsOf, keysOf } from "../values/loop.js";
import { isA } from "../values/realm.js";

/** An iterable of unknown length, which is read one item ahead of its loop. */
interface ReadAhead extends Partial<Iterable<unknown>>, Partial<AsyncIterable<unknown>> {
  isAtLast: boolean;
}

type Items = unknown[] | Map<unknown, unknown> | ReadAhead;

/** Returns something with the items and keys of `value`, about which `isLastItem` can answer. */
export function lookAhead(value: unknown): Items {
  if (Array.isArray(value) || isA(value, Map)) return value;
  const ahead: ReadAhead = { isAtLast: false };
  if (isAsync(value)) {
    ahead[Symbol.asyncIterator] = () => readAheadAsync(iterate(value), ahead);
    if (!(Symbol.iterator in value)) return ahead;
  }
  const items = itemsOf(value);
  const keys = chargeArgument(keysOf(value));
  if (keys) return new Map(keys.map((key, index) => [key, (items as unknown[])[index]]));
  ahead[Symbol.iterator] = () => readAhead(items, ahead);
  return ahead;
}

/** `number` counts the loop's items from 1. */
export function isLastItem(items: Items, number: number): boolean {
  if (Array.isArray(items)) return number >= items.length;
  return isA(items, Map) ? number >= items.size : items.isAtLast;
}

function* readAhead(items: Iterable<unknown>, ahead: ReadAhead): Generator<unknown> {
  let held: unknown;
  let count = 0;
  for (const item of items) {
    if (count++ > 0) yield held;
    held = item;
  }
  ahead.isAtLast = true;
  if (count > 0) yield held;
}

/** This is no async generator, because that could not close its source while it waits for an item. */
function readAheadAsync(source: AsyncIterator<unknown>, ahead: ReadAhead): AsyncIterator<unknown> {
  let following: IteratorResult<unknown> | undefined;
  return {
    async next() {
      const { done, value } = following ?? (await source.next());
      if (!done) following = await source.next();
      ahead.isAtLast = following?.done === true;
      return { done, value } as IteratorResult<unknown>;
    },
    return: source.return?.bind(source),
  };
}
