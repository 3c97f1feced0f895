// Adds entries to a tape. The two fast paths are small, so that V8 can inline them into a template.

import { fixed } from "../numbers/decimal.js";
import { type Constant, storeBytes, storeConstant } from "./constants.js";
import { ESCAPERS, type Escaper } from "./escapers.js";
import { INTEGER, MAX_CONSTANT_LENGTH, MAX_TEXT_LENGTH, NOTHING, TRIMMED, VERBATIM } from "./layout.js";
import { play, rewind, runInterrupt, type Tape } from "./tape.js";

export const EMPTY: Constant = { text: "", address: NOTHING };

/** Adds an entry whose value is a number, or that has no value. Returns the next index. */
export function addNumber(tape: Tape, at: number, constant: Constant, kind: number, value: number): number {
  const { address } = constant;
  if (address === 0 || at >= tape.limit) return addNumberSlowly(tape, at, constant, kind, value);
  const { entries } = tape;
  entries[at] = address | kind;
  entries[at + 1] = value;
  return at + 2;
}

/** Adds an entry whose value is a text. Returns the next index. */
export function addText(tape: Tape, at: number, constant: Constant, kind: number, value: string): number {
  const { address } = constant;
  const { entries, text } = tape;
  const { length } = value;
  if (address === 0 || at >= tape.limit || text.length + length > MAX_TEXT_LENGTH)
    return addTextSlowly(tape, at, constant, kind, value);
  entries[at] = address | kind;
  entries[at + 1] = length;
  tape.text = text + value;
  return at + 2;
}

function addNumberSlowly(tape: Tape, at: number, constant: Constant, kind: number, value: number): number {
  at = addConstant(tape, at, constant);
  if (kind === VERBATIM) return at;
  if (tape.captured === undefined) return addNumber(tape, makeRoom(tape, at, 0), EMPTY, kind, value);
  tape.captured += kind === TRIMMED ? value / 1000 : fixed(value / 10 ** (kind - INTEGER), kind - INTEGER);
  return at;
}

function addTextSlowly(tape: Tape, at: number, constant: Constant, kind: number, value: string): number {
  return addLongText(tape, addConstant(tape, at, constant), kind, value);
}

/** Adds a text of any length, in as many entries as it takes. */
function addLongText(tape: Tape, at: number, kind: number, value: string): number {
  if (tape.captured !== undefined) {
    tape.captured += (ESCAPERS[kind] as Escaper)(value);
    return at;
  }
  for (let from = 0; from < value.length; ) {
    // One code unit is left free for a surrogate that the tape may have held back. The text is never cut
    // inside a surrogate pair, because a URL encodes a pair only if it is whole.
    let to = Math.min(from + MAX_TEXT_LENGTH - 1, value.length);
    if ((value.codePointAt(to - 1) as number) > 0xffff) to--;
    at = addText(tape, makeRoom(tape, at, to - from), EMPTY, kind, value.slice(from, to));
    from = to;
  }
  return at;
}

/** Adds a constant that may be long or not yet stored. */
function addConstant(tape: Tape, at: number, constant: Constant): number {
  const { text } = constant;
  at = runInterrupt(tape, at);
  if (tape.captured !== undefined) return addLongText(tape, at, VERBATIM, text);
  if (text.length > MAX_CONSTANT_LENGTH) {
    constant.parts ??= partsOf(text);
    for (const part of constant.parts) at = addNumber(tape, at, part, VERBATIM, 0);
    return at;
  }
  // Half a surrogate pair cannot be encoded before its neighbour is known.
  if (constant.address === 0 && !hasOpenEnd(text)) storeConstant(constant);
  if (constant.address === 0) return addLongText(tape, at, VERBATIM, text);
  return addNumber(tape, makeRoom(tape, at, 0), constant, VERBATIM, 0);
}

/** Checks whether a surrogate at either end may form a pair with the text beside it. */
function hasOpenEnd(text: string): boolean {
  return text.charCodeAt(0) >> 10 === 0x37 || text.charCodeAt(text.length - 1) >> 10 === 0x36;
}

function partsOf(text: string): Constant[] {
  return Array.from({ length: Math.ceil(text.length / MAX_CONSTANT_LENGTH) }, (_, index) => ({
    text: text.slice(index * MAX_CONSTANT_LENGTH, (index + 1) * MAX_CONSTANT_LENGTH),
    address: 0,
  }));
}

/** Adds well-formed UTF-8 as a constant that is used once. */
export function addBytes(tape: Tape, at: number, bytes: Uint8Array, from: number, to: number): number {
  const fits = tape.captured === undefined && to - from <= 3 * MAX_CONSTANT_LENGTH;
  const address = fits ? storeBytes(bytes, from, to) : 0;
  const text = address ? "" : new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(from, to));
  return addText(tape, at, address ? { text, address } : EMPTY, VERBATIM, text);
}

/** Plays the tape unless it has room for one more entry with a text of that length. */
function makeRoom(tape: Tape, at: number, length: number): number {
  const hasRoom = at < tape.limit && tape.text.length + length <= MAX_TEXT_LENGTH;
  return hasRoom ? at : rewind(tape, play(tape, at, false));
}
