// Structures and arrays. The caller's objects, Maps and arrays are read where they are. A template
// only ever changes the two classes here, which are made by copying one level on the first write.

import { countBelow } from "../bisect.js";
import { spend, weigh } from "../budget.js";
import { fail } from "../error.js";
import { member } from "../member.js";
import { isA } from "../realm.js";
import { isPrintable } from "../text.js";

const MAX_INDEX = 0x7fffffff;
const MAX_DEPTH = 200;
/** A copied member takes several times the memory of an element. */
const STEPS_PER_MEMBER = 4;

/** Even with one member, it takes hundreds of bytes. */
const STEPS_PER_AGGREGATE = 16;

/** Past this, V8 keeps an object as a hash table, and sorts its names each time they are listed. */
const FEW_NAMES = 128;

export class Aggregate {
  /** More than one place may hold it, so whoever wants to change it takes a copy. */
  shared = false;
}

export class Structure extends Aggregate {
  /** By lower-case name. */
  readonly members = new Map<string, unknown>();
  /** How the members were first spelt, where that is not in lower case. */
  spellings: Map<string, string> | undefined;

  set(name: string, value: unknown): void {
    const key = weigh(name).toLowerCase();
    if (key !== name && !this.members.has(key)) {
      this.spellings ??= new Map();
      this.spellings.set(key, name);
    }
    this.members.set(key, value);
  }
}

/** It holds only the elements that exist, so an index of a billion costs no more than any other. */
export class List extends Aggregate {
  constructor(
    public items: unknown[] = [],
    /** Each item's index, ascending. Without it they are 1, 2, 3 and so on. */
    public indexes?: number[],
  ) {
    super();
  }

  set(index: number, value: unknown): void {
    const position = positionOf(this, index);
    if (indexAt(this, position) === index) this.items[position] = value;
    else this.add(position, index, value);
  }

  /** Adds an element at the position that its index belongs in. */
  add(position: number, index: number, value: unknown): void {
    spend((this.items.length - position) >> 4);
    if (index !== position + 1) this.indexes ??= this.items.map((_, at) => at + 1);
    this.indexes?.splice(position, 0, index);
    if (position === this.items.length) this.items.push(value);
    else this.items.splice(position, 0, value);
  }
}

export function isList(value: unknown): value is List | unknown[] {
  return Array.isArray(value) || value instanceof List;
}

/** Any object but a list, or one that is a value in itself, such as a Date. */
export function isStructure(value: unknown): value is object {
  return typeof value === "object" && value !== null && !isList(value) && !isPrintable(value);
}

/** Notes that a value is about to be held in a second place. */
export function share<Value>(value: Value): Value {
  if (value instanceof Aggregate) value.shared = true;
  return value;
}

/** The depth of the level below `depth`, for whoever walks a whole value. It may be circular or shared. */
export function descend(depth: number): number {
  spend(1);
  return depth < MAX_DEPTH
    ? depth + 1
    : fail("nesting-limit", `a value is nested more than ${MAX_DEPTH} levels deep`);
}

/** An array's elements in order. Anything else has none. */
export function itemsOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  return value instanceof List ? value.items : [];
}

/** The index of `itemsOf(list)[position]`, or 0 if there is no such item. */
export function indexAt(list: unknown, position: number): number {
  if (position < 0 || position >= itemsOf(list).length) return 0;
  return (list instanceof List ? list.indexes?.[position] : undefined) ?? position + 1;
}

/** How many elements have an index below `index`. */
export function positionOf(list: unknown, index: number): number {
  if (list instanceof List && list.indexes) return countBelow(list.indexes, index);
  return index > 1 ? Math.min(index - 1, itemsOf(list).length) : 0;
}

export function elementOf(list: unknown, index: number): unknown {
  const position = positionOf(list, index);
  return indexAt(list, position) === index && index > 0 ? itemsOf(list)[position] : undefined;
}

/** The names in one of the caller's objects, with those of its class's getters. */
function namesIn(object: object): string[] {
  if (isA(object, Map)) return Array.from(object.keys(), String);
  const names = Object.keys(object);
  let prototype = Object.getPrototypeOf(object);
  // Object.prototype, of any realm, is the one without a prototype.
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

/** A structure's members with their names as spelt. Anything else has none. */
export function entriesOf(value: unknown): [name: string, value: unknown][] {
  let entries: [string, unknown][] = [];
  if (value instanceof Structure) {
    entries = Array.from(value.members, ([key, item]) => [value.spellings?.get(key) ?? key, item]);
  } else if (isStructure(value)) {
    entries = namesIn(value).map((name) => [name, dataMember(value, name)]);
  }
  spend(entries.length * STEPS_PER_MEMBER);
  return entries;
}

export function hasNoMembers(structure: object): boolean {
  return (structure instanceof Structure ? structure.members.size : weigh(namesIn(structure)).length) === 0;
}

/** `value:name`, where `key` is the name in lower case. */
export function mivaMember(value: unknown, key: string, name = key): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return undefined;
  if (value instanceof Aggregate) return value instanceof Structure ? value.members.get(key) : undefined;
  const exact = dataMember(value, name);
  return exact === undefined ? inAnotherCase(value, key) : exact;
}

/** Methods are not data. */
function dataMember(object: object, name: string): unknown {
  const value = isA(object, Map) && name === "size" ? object.get(name) : member(object, name);
  return typeof value === "function" ? undefined : value;
}

function inAnotherCase(object: object, key: string): unknown {
  const names = namesIn(object);
  spend(names.length < FEW_NAMES ? names.length >> 3 : names.length >> 1);
  for (const name of names) {
    if (name.length === key.length && name.toLowerCase() === key) return dataMember(object, name);
  }
  return undefined;
}

/** A structure that may be changed: `value` itself, a copy of it, or a new one if it is none. */
export function ownStructure(value: unknown): Structure {
  if (value instanceof Structure && !value.shared) return value;
  spend(STEPS_PER_AGGREGATE);
  const copy = new Structure();
  for (const [name, item] of entriesOf(value)) copy.set(name, share(item));
  return copy;
}

/** Likewise for an array. */
export function ownList(value: unknown): List {
  if (value instanceof List && !value.shared) return value;
  const items = itemsOf(value);
  spend(STEPS_PER_AGGREGATE + items.length);
  return new List(Array.from(items, share), value instanceof List ? value.indexes?.slice() : undefined);
}

export function checkIndex(index: number): number {
  return index >= 1 && index <= MAX_INDEX
    ? index
    : fail("invalid-index", `an array index must be from 1 to ${MAX_INDEX}, not ${index}`);
}
