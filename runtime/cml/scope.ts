import { member, required } from "../values/member.js";
import { rawText } from "../values/raw.js";
import type { Macro } from "./macros.js";
import { cmlValue, compact, type Value } from "./value.js";
import { wordEnd, wordStart } from "./words.js";

/** A cell holds a variable's value, so that a loop can look up the name once and keep the cell. */
export interface Cell {
  readonly name: string;
  /** This is the data's value for the name. */
  readonly given: unknown;
  /** The value is undefined until the variable is set or first read. */
  value: Value | undefined;
  assigned: boolean;
  /** If the template wrote delayed calls into the value, this is their compiled form. */
  delayed: Macro | undefined;
}

export type Exit = "quit" | "break" | "continue";

/** Holds all that a page shares with the files that it includes. The caller's data is never changed. */
export class Scope {
  readonly variables = new Map<string, Cell>();
  macros: Map<string, Macro> | undefined;
  /** Each file that is being included has an entry, with its name and then its arguments. */
  readonly includes: string[][] = [];
  /** This says how an included file ended, until a loop or the end of the page deals with it. */
  exit: Exit | undefined;
  /** Under escaping, this is what the last macro printed, with its data escaped and its markup intact. */
  markup: string | undefined;

  constructor(readonly data: unknown) {}
}

/** An included file gets its includer's scope as its data. */
export function cmlScope(data: unknown): Scope {
  return data instanceof Scope ? data : new Scope(data);
}

export function cmlVariable(scope: Scope, name: string): Cell {
  let cell = scope.variables.get(name);
  if (cell === undefined) {
    cell = { name, given: member(scope.data, name), value: undefined, assigned: false, delayed: undefined };
    scope.variables.set(name, cell);
  }
  return cell;
}

export function cmlGet(cell: Cell): Value {
  cell.value ??= cmlValue(cell.given);
  return cell.value;
}

/** Reads a variable for printing. Raw data keeps its mark, so that the escaper leaves it alone. */
export function cmlShow(cell: Cell): unknown {
  const { given } = cell;
  return typeof given === "object" && !cell.assigned && rawText(given) !== undefined ? given : cmlGet(cell);
}

/** Returns the cell, or throws if the variable has no value. The option `strict` adds this check. */
export function cmlRequire(cell: Cell): Cell {
  if (!cell.assigned) required(cell.given, `$(${cell.name})`);
  return cell;
}

export function store(cell: Cell, value: Value, delayed?: Macro): void {
  cell.value = value;
  cell.assigned = true;
  cell.delayed = delayed;
}

/** Sets a variable, without the blanks before the value. */
export function cmlSet(cell: Cell, value: Value, delayed?: Macro["body"]): string {
  const trimmed = typeof value === "number" ? value : compact(value.slice(wordStart(value, 0)));
  store(cell, trimmed, delayed && { body: delayed, captured: [] });
  return "";
}

/**
 * Runs `set` or `copy` with a computed name, which is the first word. `copy` drops only one blank after it.
 */
export function cmlAssign(scope: Scope, text: string, keepBlanks: boolean): string {
  const start = wordStart(text, 0);
  const end = wordEnd(text, start);
  const value = text.slice(keepBlanks ? end + 1 : wordStart(text, end));
  if (end > start) store(cmlVariable(scope, text.slice(start, end)), compact(value));
  return "";
}
