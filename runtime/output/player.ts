// Plays a tape where WebAssembly is not to be had. It writes the same bytes as kernel.wat.

import { ESCAPERS, type Escaper } from "./escapers.js";
import { INTEGER, REPLACEMENTS, TRIMMED, URL_PATH, VERBATIM } from "./layout.js";

export interface Memory {
  buffer: ArrayBuffer;
  bytes: Uint8Array;
  view: DataView;
  entries: Int32Array;
  encoder: InstanceType<typeof TextEncoder>;
  play: Player;
}

/**
 * Plays the first `words` words of the memory's entries to `out`, and returns where the output ends.
 * The result is negative if the output ends in a high surrogate, which the next tape may complete.
 */
export type Player = (memory: Memory, words: number, text: string, out: number) => number;

// V8 can inline a method that is a constant of the module: see `indexOf` in escape/html.ts.
const charCodeAt = "".charCodeAt;

/** From these lengths on, a native call makes up for its own cost. */
const NATIVE_TEXT_LENGTH = 128;
const NATIVE_COPY_LENGTH = 96;

/** Where the output ended after the last high surrogate. */
let afterHigh = 0;

export const playInJavaScript: Player = (memory, words, text, out) => {
  const { entries } = memory;
  afterHigh = 0;
  for (let at = 0, from = 0; at < words; at += 2) {
    const kind = (entries[at] as number) & 15;
    const value = entries[at + 1] as number;
    out = copyConstant(memory, out, (entries[at] as number) - kind);
    if (kind >= INTEGER) {
      out = writeNumber(memory.bytes, out, kind, value);
    } else if (value > 0) {
      const write = value < NATIVE_TEXT_LENGTH ? writeText : writeLongText;
      out = write(memory, out, kind, text, from, from + value);
      from += value;
    }
  }
  return out === afterHigh ? -out : out;
};

function copyConstant({ bytes, view }: Memory, out: number, address: number): number {
  const length = view.getInt32(address, true);
  const from = address + 4;
  if (length >= NATIVE_COPY_LENGTH) bytes.copyWithin(out, from, from + length);
  else {
    for (let offset = 0; offset < length; offset += 8) {
      view.setInt32(out + offset, view.getInt32(from + offset, true), true);
      view.setInt32(out + offset + 4, view.getInt32(from + offset + 4, true), true);
    }
  }
  return out + length;
}

function writeText(memory: Memory, out: number, kind: number, text: string, from: number, to: number) {
  const { bytes } = memory;
  const table = REPLACEMENTS + 1024 * kind;
  for (let index = from; index < to; index++) {
    const code = charCodeAt.call(text, index);
    if (code < 0x80) {
      const replacement = table + 8 * code;
      const length = bytes[replacement + 7] as number;
      bytes[out] = bytes[replacement] as number;
      for (let offset = 1; offset < length; offset++)
        bytes[out + offset] = bytes[replacement + offset] as number;
      out += length;
    } else if (kind < URL_PATH) {
      out = writeWide(bytes, out, code, text, index);
    } else {
      return writeNatively(memory, out, kind, text.slice(index, to));
    }
  }
  return out;
}

function writeLongText(memory: Memory, out: number, kind: number, text: string, from: number, to: number) {
  const value = text.slice(from, to);
  return kind < URL_PATH && hasOpenEnd(value)
    ? writeText(memory, out, kind, text, from, to)
    : writeNatively(memory, out, kind, value);
}

function writeNatively({ buffer, encoder }: Memory, out: number, kind: number, value: string): number {
  const escaped = kind === VERBATIM ? value : (ESCAPERS[kind] as Escaper)(value);
  return out + encoder.encodeInto(escaped, new Uint8Array(buffer, out)).written;
}

/** Whether a surrogate at either end may form a pair with the text beside it. */
export function hasOpenEnd(text: string): boolean {
  return charCodeAt.call(text, 0) >> 10 === 0x37 || charCodeAt.call(text, text.length - 1) >> 10 === 0x36;
}

/** Writes a unit beyond ASCII. A high surrogate is written as U+FFFD, and taken back if a low one follows. */
function writeWide(bytes: Uint8Array, out: number, code: number, text: string, index: number): number {
  if (code < 0x800) {
    bytes[out] = 0xc0 | (code >> 6);
    bytes[out + 1] = 0x80 | (code & 63);
    return out + 2;
  }
  if (code >> 10 === 0x37 && afterHigh === out) {
    const point = text.codePointAt(index - 1) as number;
    bytes[out - 3] = 0xf0 | (point >> 18);
    bytes[out - 2] = 0x80 | ((point >> 12) & 63);
    bytes[out - 1] = 0x80 | ((point >> 6) & 63);
    bytes[out] = 0x80 | (point & 63);
    return out + 1;
  }
  if (code >> 10 === 0x36) afterHigh = out + 3;
  const point = code >> 11 === 0x1b ? 0xfffd : code;
  bytes[out] = 0xe0 | (point >> 12);
  bytes[out + 1] = 0x80 | ((point >> 6) & 63);
  bytes[out + 2] = 0x80 | (point & 63);
  return out + 3;
}

const MINUS = 45;
const POINT = 46;
const ZERO = 48;

function writeNumber(bytes: Uint8Array, out: number, kind: number, value: number): number {
  if (value < 0) bytes[out++] = MINUS;
  let rest = Math.abs(value) >>> 0;
  let places = kind === TRIMMED ? 3 : kind - INTEGER;
  for (; kind === TRIMMED && rest % 10 === 0; places--) rest = (rest / 10) >>> 0;

  const end = out + Math.max(digitCount(rest), places + 1) + (places > 0 ? 1 : 0);
  for (let at = end - 1; at >= out; at--) {
    const next = (rest / 10) >>> 0;
    bytes[at] = ZERO + rest - next * 10;
    rest = next;
    if (--places === 0) bytes[--at] = POINT;
  }
  return end;
}

/** For a whole number from 0 that fits 32 bits. */
export function digitCount(value: number): number {
  if (value < 1e4) return value < 100 ? (value < 10 ? 1 : 2) : value < 1e3 ? 3 : 4;
  if (value < 1e7) return value < 1e5 ? 5 : value < 1e6 ? 6 : 7;
  return value < 1e8 ? 8 : value < 1e9 ? 9 : 10;
}
