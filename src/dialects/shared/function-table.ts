import { tooManyArguments, wrongArgumentCount } from "../../diagnostics/catalogue/general.js";
import type { Span } from "../../diagnostics/problem.js";
import type { Source } from "../../diagnostics/source.js";

const MAX_HOST_ARGUMENTS = 1000;

/** Every row of a function table has these fields. A dialect adds how the call is lowered. */
export interface FunctionRow {
  /** The first name is the main one, and the others are its aliases. */
  names: string[];
  arity: readonly [least: number, most: number];
}

/** Indexes the rows by name and by alias. */
export function functionTable<Row extends FunctionRow>(rows: Row[]): ReadonlyMap<string, Row> {
  return new Map(rows.flatMap((row) => row.names.map((name) => [name, row] as const)));
}

export function checkArity(source: Source, span: Span, name: string, { arity }: FunctionRow, given: number) {
  if (given < arity[0] || given > arity[1]) throw source.error(span, wrongArgumentCount(name, arity, given));
}

/** Limits the arguments of a host function, which has no declared arity to do so. */
export function checkHostArity(source: Source, span: Span, given: number) {
  if (given > MAX_HOST_ARGUMENTS) throw source.error(span, tooManyArguments(MAX_HOST_ARGUMENTS));
}
