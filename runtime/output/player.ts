// Plays a tape where WebAssembly is not available. It writes the same bytes as kernel.wat.
//
// One native call encodes the tape's whole string, which is then copied and escaped four bytes at a time.

import { INTEGER, REPLACEMENTS, SPECIALS, STRING, TRIMMED, URL_PATH } from "./layout.js";

export interface Memory {
  buffer: ArrayBuffer;
  bytes: Uint8Array;
  view: DataView;
  entries: Int32Array;
  /** This part of the memory holds the tape's string. */
  string: Uint8Array;
  encoder: InstanceType<typeof TextEncoder>;
  play: Player;
}

/**
 * Plays the first `words` words of the memory's entries to `out`, and returns where the output ends.
 * The result is negative if the output ends in a high surrogate, which the next tape may complete.
 */
export type Player = (memory: Memory, words: number, text: string, out: number) => number;

/** From this length on, a native copy makes up for the cost of its call. */
const NATIVE_COPY_LENGTH = 160;

const LOW_BITS = 0x01010101;
const TOP_BITS = -0x7f7f7f80;

/** The next byte of the encoded string is at this address. */
let from = 0;

/** If a value ended in the first half of the surrogate pair at `from`, the output ended at this address. */
let afterHalf = 0;

export const playInJavaScript: Player = ({ bytes, view, entries, string, encoder }, words, text, out) => {
  bytes[STRING + encoder.encodeInto(text, string).written] = 0;
  from = STRING;
  afterHalf = 0;
  let afterText = 0;
  let lastKind = 0;
  for (let at = 0; at < words; at += 2) {
    const address = entries[at] as number;
    const value = entries[at + 1] as number;
    const kind = address & 15;
    out = copyConstant(bytes, view, out, address - kind);
    if (kind >= INTEGER) {
      out = writeNumber(bytes, out, kind, value);
    } else if (value > 0) {
      const units = afterHalf ? value - 1 : value;
      out = writeText(bytes, view, afterHalf ? writeSecondHalf(bytes, out, kind) : out, kind, units);
      afterText = out;
      lastKind = kind;
    }
  }
  return out === afterText && lastKind < URL_PATH && text.charCodeAt(text.length - 1) >> 10 === 0x36
    ? -out
    : out;
};

function copyConstant(bytes: Uint8Array, view: DataView, out: number, address: number): number {
  const length = view.getInt32(address, true);
  const start = address + 4;
  if (length >= NATIVE_COPY_LENGTH) bytes.copyWithin(out, start, start + length);
  else {
    // An engine may change the bits of a NaN, but eight bytes of UTF-8 and the zeros after it never form one.
    for (let offset = 0; offset < length; offset += 8)
      view.setFloat64(out + offset, view.getFloat64(start + offset, true), true);
  }
  return out + length;
}

/** Writes the bytes of the next `units` UTF-16 units of the string. */
function writeText(bytes: Uint8Array, view: DataView, out: number, kind: number, units: number): number {
  const first = view.getInt32(SPECIALS + 8 * kind, true);
  const second = view.getInt32(SPECIALS + 8 * kind + 4, true);
  let at = from;
  for (;;) {
    // Four bytes stand for at most five units.
    while (first !== 0 && units >= 5) {
      const word = view.getInt32(at, true);
      const a = word ^ first;
      const b = word ^ second;
      if ((((a - LOW_BITS) & ~a) | ((b - LOW_BITS) & ~b)) & TOP_BITS) break;
      view.setInt32(out, word, true);
      out += 4;
      at += 4;
      units -= word & TOP_BITS ? unitsIn(word) : 4;
    }
    const byte = bytes[at] as number;
    const size = byte >> 6 === 2 ? 0 : byte < 0xf0 ? 1 : 2;
    if (size > units) break;
    units -= size;
    out = writeByte(bytes, out, kind, byte);
    at++;
  }
  from = at;
  if (units === 0) return out;
  out = writeReplacement(bytes, out, kind);
  afterHalf = kind < URL_PATH ? out : -1;
  return out;
}

/** A continuation byte stands for no unit, and the first of four bytes for two. */
function unitsIn(word: number): number {
  const continuations = (word & ~(word << 1) & TOP_BITS) >>> 7;
  const pairs = (word & (word << 1) & (word << 2) & (word << 3) & TOP_BITS) >>> 7;
  return Math.imul(LOW_BITS - continuations + pairs, LOW_BITS) >>> 24;
}

function writeByte(bytes: Uint8Array, out: number, kind: number, byte: number): number {
  const replacement = REPLACEMENTS + 8 * (256 * kind + byte);
  const length = bytes[replacement + 7] as number;
  bytes[out] = bytes[replacement] as number;
  for (let offset = 1; offset < length; offset++) bytes[out + offset] = bytes[replacement + offset] as number;
  return out + length;
}

/** Writes U+FFFD, which stands for half a pair. */
function writeReplacement(bytes: Uint8Array, out: number, kind: number): number {
  return [0xef, 0xbf, 0xbd].reduce((end, byte) => writeByte(bytes, end, kind, byte), out);
}

/** The halves of a pair that two values share become one character only if nothing is printed between them. */
function writeSecondHalf(bytes: Uint8Array, out: number, kind: number): number {
  const isWhole = out === afterHalf && kind < URL_PATH;
  afterHalf = 0;
  from += 4;
  if (!isWhole) return writeReplacement(bytes, out, kind);
  bytes.copyWithin(out - 3, from - 4, from);
  return out + 1;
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

/** Counts the digits of a whole number that fits 32 bits and is not negative. */
export function digitCount(value: number): number {
  if (value < 1e4) return value < 100 ? (value < 10 ? 1 : 2) : value < 1e3 ? 3 : 4;
  if (value < 1e7) return value < 1e5 ? 5 : value < 1e6 ? 6 : 7;
  return value < 1e8 ? 8 : value < 1e9 ? 9 : 10;
}
