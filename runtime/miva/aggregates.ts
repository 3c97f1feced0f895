// Structures and arrays are copied on write. The caller's objects, Maps and arrays are read directly, and the
// first write copies one level into a `Structure` or a `List`. A template changes nothing else.

import { fail } from "../errors/error.js";
import { chargeArgument, chargeSteps } from "../limits/budget.js";
import { countBelow } from "../strings/bisect.js";
import { member } from "../values/member.js";
import { isA } from "../values/realm.js";
import { isPrintable } from "../values/text.js";

const MAX_INDEX = 0x7fffffff;
const MAX_DEPTH = 200;
/** A copied member takes several times the memory of a copied element. */
const STEPS_PER_MEMBER = 4;

/** Even an aggregate with one member takes hundreds of bytes. */
const STEPS_PER_AGGREGATE = 16;

/** V8 keeps a larger object as a hash table, and sorts its names each time they are listed. */
const FEW_NAMES = 128;

export class Aggregate {
  /** Several variables may hold a shared aggregate, so it must be copied before a change. */
  shared = false;
}

export class Structure extends Aggregate {
  /** The keys are in lower case. */
  readonly members = new Map<string, unknown>();
  /** This keeps the first spelling of each name that was not in lower case. */
  spellings: Map<string, string> | undefined;

  set(name: string, value: unknown): void {
    const key = chargeArgument(name).toLowerCase();
    if (key !== name && !this.members.has(key)) {
      this.spellings ??= new Map();
      this.spellings.set(key, name);
    }
    this.members.set(key, value);
  }
}

/** A list stores only the elements that exist, so an index of a billion costs no more than any other. */
export class List extends Aggregate {
  constructor(
    public items: unknown[] = [],
    /**
     * These are the items' indexes in ascending order. If they are absent, the indexes are 1, 2, 3 and so on.
     */
    public indexes?: number[],
  ) {
    super();
  }

  set(index: number, value: unknown): void {
    const offset = offsetOf(this, index);
    if (indexAt(this, offset) === index) this.items[offset] = value;
    else this.add(offset, index, value);
  }

  /** Inserts an element. `offset` must keep the indexes in order. */
  add(offset: number, index: number, value: unknown): void {
    chargeSteps((this.items.length - offset) >> 4);
    if (index !== offset + 1) this.indexes ??= this.items.map((_, at) => at + 1);
    this.indexes?.splice(offset, 0, index);
    if (offset === this.items.length) this.items.push(value);
    else this.items.splice(offset, 0, value);
  }
}

export function isList(value: unknown): value is List | unknown[] {
  return Array.isArray(value) || value instanceof List;
}

/** Every object is a structure, except for lists and printable objects such as a Date. */
export function isStructure(value: unknown): value is object {
  return typeof value === "object" && value !== null && !isList(value) && !isPrintable(value);
}

/** Marks a value as shared, before a second variable holds it. */
export function share<Value>(value: Value): Value {
  if (value instanceof Aggregate) value.shared = true;
  return value;
}

/**
 * Returns `depth + 1` and spends a step. Walks over a whole value need both limits, because it may be
 * circular or repeat its parts.
 */
export function descend(depth: number): number {
  chargeSteps(1);
  return depth < MAX_DEPTH
    ? depth + 1
    : fail("nesting-limit", `a value is nested more than ${MAX_DEPTH} levels deep`);
}

/** Returns an array's elements in order. Any other value has none. */
export function itemsOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  return value instanceof List ? value.items : [];
}

/** Returns the index of `itemsOf(list)[offset]`, or 0 if there is no such item. */
export function indexAt(list: unknown, offset: number): number {
  if (offset < 0 || offset >= itemsOf(list).length) return 0;
  return (list instanceof List ? list.indexes?.[offset] : undefined) ?? offset + 1;
}

/** Counts the elements below `index`, which gives that index's offset in `itemsOf(list)`. */
export function offsetOf(list: unknown, index: number): number {
  if (list instanceof List && list.indexes) return countBelow(list.indexes, index);
  return index > 1 ? Math.min(index - 1, itemsOf(list).length) : 0;
}

export function elementOf(list: unknown, index: number): unknown {
  const offset = offsetOf(list, index);
  return indexAt(list, offset) === index && index > 0 ? itemsOf(list)[offset] : undefined;
}

/** Lists the names in one of the caller's objects, including its class's getters. */
function namesIn(object: object): string[] {
  if (isA(object, Map)) return Array.from(object.keys(), String);
  const names = Object.keys(object);
  let prototype = Object.getPrototypeOf(object);
  // The walk ends at the prototype that has none itself, which is Object.prototype in any realm.
  for (
    ;
    prototype !== Object.prototype && prototype && Object.getPrototypeOf(prototype);
    prototype = Object.getPrototypeOf(prototype)
  ) {
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (get) names.push(name);
    }
  }
  return names;
}

/** Returns a structure's members, with their names as first spelt. Any other value has none. */
export function entriesOf(value: unknown): [name: string, value: unknown][] {
  let entries: [string, unknown][] = [];
  if (value instanceof Structure) {
    entries = Array.from(value.members, ([key, item]) => [value.spellings?.get(key) ?? key, item]);
  } else if (isStructure(value)) {
    entries = namesIn(value).map((name) => [name, dataMember(value, name)]);
  }
  chargeSteps(entries.length * STEPS_PER_MEMBER);
  return entries;
}

export function hasNoMembers(structure: object): boolean {
  return (
    (structure instanceof Structure ? structure.members.size : chargeArgument(namesIn(structure)).length) ===
    0
  );
}

/** Reads `value:name`. `key` is the name in lower case. */
export function mivaMember(value: unknown, key: string, name = key): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return undefined;
  if (value instanceof Aggregate) return value instanceof Structure ? value.members.get(key) : undefined;
  const exact = dataMember(value, name);
  return exact === undefined ? inAnotherCase(value, key) : exact;
}

/** Reads a member, but treats a method as missing. */
function dataMember(object: object, name: string): unknown {
  const value = isA(object, Map) && name === "size" ? object.get(name) : member(object, name);
  return typeof value === "function" ? undefined : value;
}

function inAnotherCase(object: object, key: string): unknown {
  const names = namesIn(object);
  chargeSteps(names.length < FEW_NAMES ? names.length >> 3 : names.length >> 1);
  for (const name of names) {
    if (name.length === key.length && name.toLowerCase() === key) return dataMember(object, name);
  }
  return undefined;
}

/**
 * Returns a structure that is safe to change: `value` itself, a copy of it, or a new one if it is no
 * structure.
 */
export function ownStructure(value: unknown): Structure {
  if (value instanceof Structure && !value.shared) return value;
  chargeSteps(STEPS_PER_AGGREGATE);
  const copy = new Structure();
  for (const [name, item] of entriesOf(value)) copy.set(name, share(item));
  return copy;
}

/** Returns a list that is safe to change: `value` itself, a copy of it, or a new one if it is no array. */
export function ownList(value: unknown): List {
  if (value instanceof List && !value.shared) return value;
  const items = itemsOf(value);
  chargeSteps(STEPS_PER_AGGREGATE + items.length);
  return new List(Array.from(items, share), value instanceof List ? value.indexes?.slice() : undefined);
}

export function checkIndex(index: number): number {
  return index >= 1 && index <= MAX_INDEX
    ? index
    : fail("invalid-index", `an array index must be from 1 to ${MAX_INDEX}, not ${index}`);
}
