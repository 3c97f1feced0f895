// These are the `miva_array_…` functions. Those that take a `Variable` change the array in it.

import { chargeLength, chargeSteps } from "../limits/budget.js";
import { toLower, toUpper } from "../strings/characters.js";
import { splitAt } from "../strings/search.js";
import {
  checkIndex,
  indexAt,
  isList,
  isStructure,
  itemsOf,
  List,
  offsetOf,
  ownList,
  share,
} from "./aggregates.js";
import { mivaCall, mivaFunction } from "./calls.js";
import { mivaEqual } from "./comparison.js";
import type { Frame } from "./frame.js";
import { mivaFoldCase, mivaReplace, mivaTrimLeft, mivaTrimRight } from "./strings.js";
import { mivaNumber, mivaText } from "./values.js";
import { change, mivaGet, replace, type Variable } from "./variables.js";

export const mivaCount = (list: unknown) => itemsOf(list).length;
export const mivaFirstIndex = (list: unknown) => indexAt(list, 0);
export const mivaLastIndex = (list: unknown) => indexAt(list, mivaCount(list) - 1);
export const mivaNextIndex = (list: unknown, index: number) => indexAt(list, offsetOf(list, index + 1));
export const mivaPreviousIndex = (list: unknown, index: number) => indexAt(list, offsetOf(list, index) - 1);
export const mivaHasElement = (list: unknown, index: number) =>
  index > 0 && indexAt(list, offsetOf(list, index)) === index;

export function mivaFind(needle: unknown, list: unknown, from = 1): number {
  const items = itemsOf(list);
  for (let offset = offsetOf(list, from); offset < items.length; offset++) {
    chargeSteps(1);
    if (mivaEqual(needle, items[offset])) return indexAt(list, offset);
  }
  return 0;
}

/** Adds `by` to the indexes of the items from `offset` on. */
function renumber({ indexes }: List, offset: number, by: number): void {
  if (indexes === undefined) return;
  chargeSteps(indexes.length - offset);
  for (let at = offset; at < indexes.length; at++) indexes[at] = checkIndex((indexes[at] as number) + by);
}

/** Inserts an element, and raises later indexes by one. A negative index appends. */
export function mivaInsert(array: Variable, value: unknown, index = -1): number {
  share(value);
  return change(array, ownList, (list) => {
    const at = checkIndex(index < 0 ? mivaLastIndex(list) + 1 : index);
    const offset = offsetOf(list, at);
    renumber(list, offset, 1);
    list.add(offset, at, value);
    return list.items.length;
  });
}

/** Deletes elements, and lowers later indexes to close the gap. */
export function mivaDelete(array: Variable, index: number, count: number): number {
  return change(array, ownList, (list) => {
    const first = Math.max(1, index);
    const width = Math.max(0, count);
    const start = offsetOf(list, first);
    const removed = offsetOf(list, first + width) - start;
    chargeSteps((list.items.length - start) >> 4);
    list.items.splice(start, removed);
    list.indexes?.splice(start, removed);
    renumber(list, start, -width);
    return list.items.length;
  });
}

function take(array: Variable, offset: number): unknown {
  const list = mivaGet(array);
  const value = share(itemsOf(list)[offset]);
  if (mivaCount(list) > 0) mivaDelete(array, indexAt(list, offset), 1);
  return value;
}

export const mivaPop = (array: Variable) => take(array, mivaCount(mivaGet(array)) - 1);
export const mivaShift = (array: Variable) => take(array, 0);

export function mivaCollapse(array: Variable): number {
  return change(array, ownList, (list) => {
    list.indexes = undefined;
    return list.items.length;
  });
}

/**
 * Sorts by the page's function `callback(left, right, data)`, which returns a negative number, 0 or a
 * positive one.
 */
export function mivaSort(frame: Frame, array: Variable, callback: string, data: Variable): number {
  const order = mivaFunction(frame, callback);
  const items = Array.from(itemsOf(mivaGet(array)), share);
  items.sort((left, right) => mivaNumber(mivaCall(frame, order, left, right, data)));
  replace(array, new List(items));
  return items.length;
}

/** Parses a list of flags such as `'trim,lower'`. */
function readFlags(flags: string) {
  chargeSteps(flags.length);
  const named = new Set(flags.toLowerCase().split(/[\s,]+/));
  return {
    named,
    /** Applies the flags that change each piece, and drops the empty pieces if asked to. */
    tidy(pieces: string[]): string[] {
      chargeSteps(pieces.length);
      let tidied = pieces;
      if (named.has("trim") || named.has("ltrim")) tidied = tidied.map(mivaTrimLeft);
      if (named.has("trim") || named.has("rtrim")) tidied = tidied.map(mivaTrimRight);
      if (named.has("lower")) tidied = tidied.map(toLower);
      if (named.has("upper")) tidied = tidied.map(toUpper);
      return named.has("noempty") ? tidied.filter((piece) => piece !== "") : tidied;
    },
  };
}

function splitIgnoringCase(text: string, separator: string): string[] {
  let next = 0;
  return splitAt(mivaFoldCase(text), mivaFoldCase(separator)).map(({ length }) => {
    const start = next;
    next += length + separator.length;
    return text.slice(start, start + length);
  });
}

export function mivaSplit(text: string, separator: string, array: Variable, flags = ""): number {
  const { named, tidy } = readFlags(flags);
  let pieces = text === "" ? [] : [text];
  if (text !== "" && separator !== "") {
    pieces = named.has("insensitive") ? splitIgnoringCase(text, separator) : splitAt(text, separator);
  }
  const items = tidy(pieces);
  replace(array, new List(items));
  return items.length;
}

export function mivaJoin(list: unknown, separator: string, flags = ""): string {
  if (isStructure(list)) return "";
  const { named, tidy } = readFlags(flags);
  let length = 0;
  const texts = Array.from(isList(list) ? itemsOf(list) : [list], (item) => {
    const plain = mivaText(item);
    const text = named.has("escape") ? mivaReplace(plain, separator, `\\${separator}`) : plain;
    length += text.length + separator.length;
    chargeSteps((text.length + separator.length) >> 4);
    return text;
  });
  chargeLength(length - separator.length);
  return tidy(texts).join(separator);
}
