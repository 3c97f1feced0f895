// Compiled code looks up each name once, at the start of its file or function, and then holds its `Variable`.

import { chargeArgument, chargeSteps } from "../limits/budget.js";
import {
  checkIndex,
  elementOf,
  List,
  mivaMember,
  ownList,
  ownStructure,
  type Structure,
  share,
} from "./aggregates.js";
import { mivaNumber } from "./values.js";

/** A key is a member's name or an element's index. */
export type Key = string | number;

/** A cell holds a value, which several variables may point into. */
export interface Cell {
  value: unknown;
  /** Each write raises the version, which tells the variables that their cached values are stale. */
  version: number;
}

const WHOLE: readonly Key[] = [];

/**
 * A variable is a cell and a path into its value. An iterator or a `var` parameter points into another
 * variable's cell by path rather than at an object, so it stays valid when a level above it is copied.
 */
export class Variable {
  /** This caches the value that the variable had at `version`. */
  value: unknown;
  version = -1;
  /** A bound variable is an alias of another, so it exists even while that one has no value. */
  bound = false;

  constructor(
    public cell: Cell,
    public path = WHOLE,
  ) {}
}

export function mivaVariable(value?: unknown): Variable {
  return new Variable({ value: share(value), version: 0 });
}

function childOf(value: unknown, key: Key): unknown {
  return typeof key === "number"
    ? elementOf(value, key)
    : mivaMember(value, chargeArgument(key).toLowerCase(), key);
}

export function mivaGet(variable: Variable): unknown {
  return variable.version === variable.cell.version ? variable.value : refresh(variable);
}

function refresh(variable: Variable): unknown {
  const { cell, path } = variable;
  chargeSteps(path.length >> 2);
  let { value } = cell;
  for (const key of path) value = childOf(value, key);
  variable.value = value;
  variable.version = cell.version;
  return value;
}

/** Assigns `variable = value`, or with keys, `variable:a[2] = value`. Missing levels are created. */
export function mivaSet(variable: Variable, value: unknown, ...keys: Key[]): void {
  // Undefined is stored as empty text, so that an assigned local still hides a global of its name.
  const stored = value === undefined ? "" : share(value);
  if (keys.length > 0) update(variable.cell, [...variable.path, ...keys], () => stored);
  else replace(variable, stored);
}

/** Assigns a value that nothing else holds, so it need not be marked as shared. */
export function replace(variable: Variable, value: unknown): void {
  const { cell, path } = variable;
  if (path.length > 0) update(cell, path, () => value);
  else cell.value = value;
  variable.value = value;
  variable.version = ++cell.version;
}

/** Replaces the value at `path`. Each level on the way is copied first if it is shared or the caller's. */
function update(cell: Cell, path: readonly Key[], next: (old: unknown) => unknown): void {
  chargeSteps(path.length);
  const renew = (old: unknown, key: Key | undefined) =>
    key === undefined ? next(old) : typeof key === "number" ? ownList(old) : ownStructure(old);
  const root = renew(cell.value, path[0]);
  let level = root;
  for (let at = 0; at < path.length; at++) {
    const key = path[at] as Key;
    const child = renew(childOf(level, key), path[at + 1]);
    if (level instanceof List) level.set(checkIndex(key as number), child);
    else (level as Structure).set(key as string, child);
    level = child;
  }
  cell.value = root;
  cell.version++;
}

/** Edits the aggregate in a variable, once `own` has made it safe to change. */
export function change<Level, Result>(
  variable: Variable,
  own: (value: unknown) => Level,
  edit: (level: Level) => Result,
): Result {
  let result: Result | undefined;
  update(variable.cell, variable.path, (old) => {
    const level = own(old);
    result = edit(level);
    return level;
  });
  return result as Result;
}

/** Returns a reference to `variable`, or with keys, to a part such as `variable:a[2]`. */
export function mivaReference(variable: Variable, ...keys: Key[]): Variable {
  chargeSteps(variable.path.length);
  return new Variable(variable.cell, [...variable.path, ...keys]);
}

/** Makes `variable` an alias of `target`. */
export function mivaBind(variable: Variable, target: Variable): void {
  variable.path = chargeArgument(target.path.slice());
  variable.cell = target.cell;
  variable.bound = true;
  variable.version = -1;
}

/** Computes `++` or `--`, and returns the new value. */
export function mivaIncrement(variable: Variable, by: number): number {
  const value = mivaNumber(mivaGet(variable)) + by;
  replace(variable, value);
  return value;
}

/** Returns the variable that a name without a prefix reads. */
export function mivaBare(system: Variable, local: Variable, global: Variable): Variable {
  return mivaEither(system, mivaEither(local, global));
}

/** Returns `first` if it exists, and otherwise `second`. */
export function mivaEither(first: Variable, second: Variable): Variable {
  return first.bound || mivaGet(first) !== undefined ? first : second;
}
