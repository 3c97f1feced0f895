// Generated code calls these functions to record a constant and the value after it. Each takes the tape's
// index and returns the next. `recordText` prints what `escapeText` would, `recordFixed` what `fixed` would,
// and so on.

import { fixed, powerOfTen, roundedUnits } from "../numbers/decimal.js";
import type { Constant } from "./constants.js";
import { addNumber, addText } from "./entries.js";
import { ESCAPERS, type Escaper } from "./escapers.js";
import {
  ATTRIBUTE,
  INTEGER,
  MAX_PLACES,
  SINGLE_QUOTED,
  TEXT,
  TRIMMED,
  URL_COMPONENT,
  URL_PATH,
  URL_RELATIVE,
  VERBATIM,
} from "./layout.js";
import type { Tape } from "./tape.js";

export function recordConstant(tape: Tape, at: number, constant: Constant): number {
  return addNumber(tape, at, constant, VERBATIM, 0);
}

/** Records a value that needs no escaping, or is escaped already. */
export function recordVerbatim(tape: Tape, at: number, constant: Constant, value: unknown): number {
  return record(tape, at, constant, VERBATIM, value);
}

export function recordText(tape: Tape, at: number, constant: Constant, value: unknown): number {
  return record(tape, at, constant, TEXT, value);
}

export function recordAttribute(tape: Tape, at: number, constant: Constant, value: unknown): number {
  return record(tape, at, constant, ATTRIBUTE, value);
}

export function recordSingleQuoted(tape: Tape, at: number, constant: Constant, value: unknown): number {
  return record(tape, at, constant, SINGLE_QUOTED, value);
}

export function recordUrlPath(tape: Tape, at: number, constant: Constant, value: unknown): number {
  return record(tape, at, constant, URL_PATH, value);
}

export function recordUrlRelative(tape: Tape, at: number, constant: Constant, value: unknown): number {
  return record(tape, at, constant, URL_RELATIVE, value);
}

export function recordUrlComponent(tape: Tape, at: number, constant: Constant, value: unknown): number {
  return record(tape, at, constant, URL_COMPONENT, value);
}

function record(tape: Tape, at: number, constant: Constant, kind: number, value: unknown): number {
  if (typeof value === "string") return addText(tape, at, constant, kind, value);
  if (typeof value === "number" && (value | 0) === value)
    return addNumber(tape, at, constant, INTEGER, value);
  return recordOther(tape, at, constant, kind, value);
}

function recordOther(tape: Tape, at: number, constant: Constant, kind: number, value: unknown): number {
  if (typeof value === "number") {
    // Most fractions on a page have few decimals. If the thousandths divide back exactly, they are the
    // digits.
    const thousandths = (value * 1000 + (value < 0 ? -0.5 : 0.5)) | 0;
    if (thousandths / 1000 === value) return addNumber(tape, at, constant, TRIMMED, thousandths);
  }
  return addText(tape, at, constant, VERBATIM, (ESCAPERS[kind] as Escaper)(value));
}

export function recordFixed(
  tape: Tape,
  at: number,
  constant: Constant,
  value: number | string,
  places: number,
) {
  const units = places <= MAX_PLACES ? roundedUnits(Math.abs(+value), powerOfTen(places)) : -1;
  if (units < 0) return addText(tape, at, constant, VERBATIM, fixed(value, places));
  return addNumber(tape, at, constant, INTEGER + places, +value < 0 ? 0 - units : units);
}
