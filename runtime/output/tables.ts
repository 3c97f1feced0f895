// Writes the tables that the players look characters up in.

import { ESCAPERS, type Escaper } from "./escapers.js";
import { CLASSES, REPLACEMENTS, SHUFFLES, SPECIALS, URL_PATH } from "./layout.js";

export function writeTables(bytes: Uint8Array): void {
  for (const [kind, escaper] of ESCAPERS.entries()) {
    const escaped = writeReplacements(bytes, kind, escaper);
    writeClass(bytes, kind, escaped);
    writeSpecials(bytes, kind, escaped);
  }
  writeShuffles(bytes);
}

/** Returns the codes of the ASCII characters that the escaper changes. */
function writeReplacements(bytes: Uint8Array, kind: number, escaper: Escaper): number[] {
  const escaped: number[] = [];
  for (let code = 0; code < 256; code++) {
    const character = String.fromCharCode(code);
    const beyondAscii = kind < URL_PATH ? character : `%${code.toString(16).toUpperCase()}`;
    const written = code < 128 ? escaper(character) : beyondAscii;
    const replacement = REPLACEMENTS + 8 * (256 * kind + code);
    for (let index = 0; index < written.length; index++)
      bytes[replacement + index] = written.charCodeAt(index);
    bytes[replacement + 7] = written.length;
    if (code < 128 && written !== character) escaped.push(code);
  }
  return escaped;
}

/**
 * A class has a byte for each value of a character's low four bits. For a URL, that byte has a bit for each
 * such character that stays as it is. For other kinds it is the one such character that is escaped.
 */
function writeClass(bytes: Uint8Array, kind: number, escaped: number[]): void {
  const ofClass = bytes.subarray(CLASSES + 16 * kind).fill(kind < URL_PATH ? 0x80 : 0xff, 0, 16);
  for (const code of escaped) {
    if (kind < URL_PATH) ofClass[code & 15] = code;
    else (ofClass[code & 15] as number) &= ~(1 << (code >> 4));
  }
}

/** Each word repeats a character that is escaped, or 0xFF, which UTF-8 never holds. With more than two, both stay 0. */
function writeSpecials(
  bytes: Uint8Array,
  kind: number,
  [first = 0xff, second = 0xff, ...others]: number[],
): void {
  const at = SPECIALS + 8 * kind;
  if (others.length === 0) bytes.fill(first, at, at + 4).fill(second, at + 4, at + 8);
}

/** The low four bits of an index mark the characters of two bytes or more, and the high four those of three. */
function writeShuffles(bytes: Uint8Array): void {
  for (let index = 0; index < 256; index++) {
    let at = SHUFFLES + 16 * index;
    for (let character = 0; character < 4; character++) {
      if (index & (16 << character)) bytes[at++] = 4 * character;
      if (index & (1 << character)) bytes[at++] = 4 * character + 1;
      bytes[at++] = 4 * character + 2;
    }
  }
}
