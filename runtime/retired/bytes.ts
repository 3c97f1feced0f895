// Modules of release 0.1.0 write bytes through these functions, which put them on the tape.
//
// Such a module stores a constant's bytes in the view that `room` returns, at the index `at`, and adds
// their length to `at`. So when anything else is next recorded, the bytes lie between the two indexes.

import { escapeSingleQuoted, quickAttribute, quickText } from "../escape/html.js";
import { escapeUrlPath } from "../escape/url.js";
import { chargeBlock } from "../limits/budget.js";
import { fixed } from "../numbers/decimal.js";
import { quickNumberText } from "../numbers/digits.js";
import { addBytes, addText, EMPTY } from "../output/entries.js";
import { VERBATIM } from "../output/layout.js";
import { runInterrupt, type Tape } from "../output/tape.js";

/** A module may store this many bytes after one call of `room`. */
const ROOM = 128;

const SCRATCH_SIZE = 16_384;

interface Scratch {
  bytes: Uint8Array;
  view: DataView;
}

type Interrupt = NonNullable<Tape["interrupt"]> & { scratch: Scratch };

let spare: Scratch | undefined;

function createScratch(size: number): Scratch {
  const bytes = new Uint8Array(size);
  return { bytes, view: new DataView(bytes.buffer) };
}

export function room(tape: Tape, at: number): DataView {
  const interrupt = (tape.interrupt ?? takeBytesLater(tape, at)) as Interrupt;
  const { bytes } = interrupt.scratch;
  if (at + ROOM > bytes.length) {
    interrupt.scratch = createScratch(2 * at + ROOM);
    interrupt.scratch.bytes.set(bytes);
  }
  return interrupt.scratch.view;
}

function takeBytesLater(tape: Tape, from: number): Interrupt {
  const { limit } = tape;
  const interrupt = (to: number): number => {
    const { scratch } = interrupt;
    if (scratch.bytes.length === SCRATCH_SIZE) spare = scratch;
    tape.limit = limit;
    return addBytes(tape, from, scratch.bytes, from, to);
  };
  interrupt.scratch = spare ?? createScratch(SCRATCH_SIZE);
  spare = undefined;
  tape.limit = 0;
  tape.interrupt = interrupt;
  return interrupt;
}

export function encode(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

export function writeEncoded(tape: Tape, at: number, bytes: Uint8Array): number {
  return addBytes(tape, at, bytes, 0, bytes.length);
}

/** `countWritten` charges for this length, which is that of the last text written. */
let lastLength = 0;

export function writeText(tape: Tape, at: number, text: string): number {
  lastLength = text.length;
  return addText(tape, runInterrupt(tape, at), EMPTY, VERBATIM, text);
}

export function writeEscapedText(tape: Tape, at: number, value: unknown): number {
  return writeText(tape, at, quickText(value));
}

export function writeEscapedAttribute(tape: Tape, at: number, value: unknown): number {
  return writeText(tape, at, quickAttribute(value));
}

export function writeEscapedSingleQuoted(tape: Tape, at: number, value: unknown): number {
  return writeText(tape, at, escapeSingleQuoted(value));
}

export function writeUrlPath(tape: Tape, at: number, value: unknown): number {
  return writeText(tape, at, escapeUrlPath(value));
}

export function writeNumber(tape: Tape, at: number, value: number): number {
  return writeText(tape, at, quickNumberText(value));
}

export function writeFixed(tape: Tape, at: number, value: number, places: number): number {
  return writeText(tape, at, fixed(value, places));
}

export function startCounting(_tape: Tape, at: number): number {
  return at;
}

export function countWritten(_tape: Tape, _from: number, to: number): number {
  chargeBlock(0, lastLength);
  return to;
}
