import { fail } from "../errors/error.js";
import { chargeArgument, chargeLength, chargeSteps } from "../limits/budget.js";
import { codePointCount, codePointOffset } from "../strings/characters.js";
import { occursIn } from "../strings/search.js";
import { type LazyList, SIZE } from "../values/filled.js";
import { itemsOf } from "../values/loop.js";
import { isA } from "../values/realm.js";
import { isPrintable, toText } from "../values/text.js";
import { equals } from "./compare.js";

class Range implements LazyList {
  readonly #first: number;
  declare readonly [SIZE]: number;

  constructor(first: number, size: number) {
    this.#first = first;
    (this as LazyList)[SIZE] = size;
  }

  // This is not a generator, because V8 cannot inline one into the loop.
  [Symbol.iterator](): Iterator<number> {
    const first = this.#first;
    const size = this[SIZE];
    let index = 0;
    return { next: () => ({ done: index >= size, value: first + index++ }) as IteratorResult<number> };
  }

  get length(): number {
    return this[SIZE];
  }

  toJSON(): unknown[] {
    return toList(this);
  }
}

/** Counts from `first` up to `last` in steps of one. The numbers are made as they are needed. */
export function range(first: number, last: number): Iterable<number> {
  // Beyond the safe integers, adding 1 to a double may not change it.
  if (!Number.isFinite(last - first) || (Math.abs(first) > Number.MAX_SAFE_INTEGER && first <= last)) {
    fail("invalid-argument", `cannot count from ${first} to ${last}`);
  }
  return new Range(first, Math.max(0, Math.floor(last - first) + 1));
}

function isList(value: unknown): value is Iterable<unknown> & LazyList {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

/** V8 ends the process, rather than throwing, when an array outgrows about twice this. */
const MAX_LIST_LENGTH = 50_000_000;

/** Returns the items that a loop would visit, as an array. It reads no more than `most` from an iterator. */
export function toList(value: unknown, most = Infinity): unknown[] {
  if (Array.isArray(value)) return value;
  const items: unknown[] = [];
  const size = Math.min((value as LazyList | undefined)?.[SIZE] ?? 0, most);
  chargeSteps(size);
  for (const item of chargeArgument(itemsOf(value))) {
    if (!size) chargeSteps(1);
    if ((size || items.length) > MAX_LIST_LENGTH) fail("size-limit", "the list is too long to be built");
    if (items.push(item) >= most) break;
  }
  return items;
}

export function lengthOf(value: unknown): number {
  if (Array.isArray(value)) return value.length;
  if (isA(value, Map) || isA(value, Set)) return value.size;
  if (isList(value)) return value[SIZE] ?? toList(value).length;
  const isObject = typeof value === "object" && value && !isPrintable(value) && !isA(value, Promise);
  return isObject ? toList(value).length : codePointCount(chargeArgument(toText(value)));
}

export function join(items: unknown, separator = ", "): string {
  const texts = toList(items).map(toText);
  chargeLength(texts.reduce((length, text) => length + separator.length + text.length, -separator.length));
  return texts.join(separator);
}

/** Looks for an item in a list, a key in a Map, or a part of a text. */
export function contains(whole: unknown, part: unknown): boolean {
  if (!isList(whole)) return occursIn(toText(whole), toText(part));
  for (const item of isA(whole, Map) ? whole.keys() : whole) {
    chargeSteps(1);
    if (equals(chargeArgument(item), chargeArgument(part))) return true;
  }
  return false;
}

/** Returns the items or characters from `start` up to `end`. Both count from 0, or from the end if negative. */
export function slice(whole: unknown, start: number, end = Infinity): unknown {
  const items = isList(whole) ? (whole instanceof Range ? whole : toList(whole)) : toText(whole);
  if (Array.isArray(items)) return items.slice(start, end);
  const length = lengthOf(items);
  const [from, to] = [start, end].map((index) => {
    const whole = Math.trunc(index) || 0;
    return whole < 0 ? Math.max(0, length + whole) : Math.min(length, whole);
  }) as [number, number];
  if (typeof items === "string") return items.slice(codePointOffset(items, from), codePointOffset(items, to));
  const [first = 0] = items;
  return range(first + from, first + to - 1);
}
