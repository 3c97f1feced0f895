// The built-in blocks. Generated code uses these as the tests of plain conditions and loops.

import { chargeSteps } from "../limits/budget.js";
import { callIfFunction } from "./functions.js";
import {
  childScope,
  createFrame,
  type Fields,
  type Frame,
  hbsData,
  NO_CONTEXT,
  type Scope,
} from "./scope.js";

export function isEmpty(value: unknown): boolean {
  return Array.isArray(value) ? value.length === 0 : !value && value !== 0;
}

/** Tests the argument of `if` or `unless`. */
export function hbsIsTrue(scope: Scope, argument: unknown, includeZero?: unknown): boolean {
  const value = callIfFunction(scope, argument);
  return value === 0 ? !!includeZero : !isEmpty(value);
}

/** Returns the scope of a block that keeps its context. A missing context becomes an empty object there. */
export function hbsInner(scope: Scope): Scope {
  return scope.context == null ? childScope(scope, NO_CONTEXT) : scope;
}

/** Returns the scope of the body of `with`, or undefined if its `else` is to run. */
export function hbsWith(scope: Scope, argument: unknown): Scope | undefined {
  const value = callIfFunction(scope, argument);
  return isEmpty(value) ? undefined : childScope(scope, value);
}

/** All the iterations of a loop share one frame, so a helper sees what it stored there in an earlier one. */
export interface Loop extends Frame {
  scope: Scope;
  items: Fields & unknown[];
  /** These are undefined for a list. */
  keys: string[] | undefined;
  length: number;
  index: number;
  key: unknown;
  first: boolean;
  last: boolean;
  /** A section over a single value has no `@index` of its own. */
  isSingle: boolean;
}

function createLoop(scope: Scope, items: object, keys?: string[], isSingle = false): Loop | undefined {
  const { length } = keys ?? (items as unknown[]);
  chargeSteps(length);
  if (length === 0) return undefined;
  return {
    data: undefined,
    createData,
    scope,
    items,
    keys,
    length,
    index: -1,
    key: 0,
    first: true,
    last: true,
    isSingle,
  } as Loop;
}

function createData(this: Frame): Fields {
  this.data = createFrame(hbsData((this as Loop).scope));
  return updateData(this as Loop, this.data);
}

function updateData({ key, index, first, last }: Loop, data: Fields): Fields {
  data.key = key;
  data.index = index;
  data.first = first;
  data.last = last;
  return data;
}

/** Starts `each`. The result is undefined if its `else` is to run. */
export function hbsEach(scope: Scope, argument: unknown): Loop | undefined {
  const items = callIfFunction(scope, argument);
  if (Array.isArray(items)) return createLoop(scope, items);
  if (typeof items !== "object" || !items) return undefined;
  return Symbol.iterator in items
    ? createLoop(scope, [...(items as Iterable<unknown>)])
    : createLoop(scope, items, Object.keys(items));
}

/** Starts a block that names no helper. It runs for each item of a list, and once for most other values. */
export function hbsSection(scope: Scope, value: unknown): Loop | undefined {
  if (value === false || value == null) return undefined;
  if (Array.isArray(value)) return createLoop(scope, value);
  return createLoop(scope, [value === true ? scope.context : value], undefined, true);
}

/** Returns the scope of the next iteration, or undefined after the last. It skips the holes of a list. */
export function hbsNext(loop: Loop): Scope | undefined {
  const { scope, items, keys } = loop;
  while (++loop.index < loop.length) {
    const key = keys ? (keys[loop.index] as string) : loop.index;
    const item = items[key];
    if (item === undefined && !keys && !(key in items)) continue;
    loop.key = key;
    loop.first = loop.index === 0;
    loop.last = loop.index === (keys ?? items).length - 1;
    if (loop.data) updateData(loop, loop.data);
    return childScope(scope, item, loop.isSingle ? scope.frame : loop);
  }
  return undefined;
}

/** Renders each iteration with the function that a block helper gets as `options.fn`. */
export function renderLoop(
  loop: Loop,
  fn: (context: unknown, options: { data: Fields; blockParams: unknown[] }) => string,
): string {
  let text = "";
  for (let next = hbsNext(loop); next; next = hbsNext(loop))
    text += fn(next.context, { data: hbsData(next), blockParams: [next.context, loop.key] });
  return text;
}
