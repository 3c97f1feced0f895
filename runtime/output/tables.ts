// The tables that the players look characters up in.

import { ESCAPERS, type Escaper } from "./escapers.js";
import { CLASSES, REPLACEMENTS, SHUFFLES, URL_PATH } from "./layout.js";

export function writeTables(bytes: Uint8Array): void {
  for (const [kind, escaper] of ESCAPERS.entries()) writeEscapes(bytes, kind, escaper);
  writeShuffles(bytes);
}

/**
 * A class has a byte for each value of a character's low four bits. For a URL, that byte has a bit for each
 * such character that stays as it is. For other kinds it is the one such character that is escaped.
 */
function writeEscapes(bytes: Uint8Array, kind: number, escaper: Escaper): void {
  const ofClass = bytes.subarray(CLASSES + 16 * kind).fill(kind < URL_PATH ? 0x80 : 0, 0, 16);
  for (let code = 0; code < 128; code++) {
    const written = escaper(String.fromCharCode(code));
    const replacement = REPLACEMENTS + 8 * (128 * kind + code);
    for (let index = 0; index < written.length; index++)
      bytes[replacement + index] = written.charCodeAt(index);
    bytes[replacement + 7] = written.length;
    if (kind < URL_PATH && written.length > 1) ofClass[code & 15] = code;
    if (kind >= URL_PATH && written.length === 1) (ofClass[code & 15] as number) |= 1 << (code >> 4);
  }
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
