// An index counts code points from 1, so that a surrogate pair is never cut in two. An offset counts UTF-16
// code units from 0.

import { fail } from "../errors/error.js";
import { chargeLength, chargeSteps } from "../limits/budget.js";
import { codePointCount, codePointOffset, codePointWidth, hasSurrogates } from "../strings/characters.js";
import { chargeSearch, splitAt } from "../strings/search.js";
import { mivaInteger } from "./values.js";

const SPACE = " \t\n\v\f\r";

/** Returns the offset just after the first `count` characters. */
function offsetAfter(text: string, count: number): number {
  return hasSurrogates(text) ? codePointOffset(text, count) : Math.max(0, Math.min(count, text.length));
}

const characterIndex = (text: string, offset: number) =>
  offset < 0 ? 0 : codePointCount(text.slice(0, offset)) + 1;

/** Converts to lower case without moving any offset, which `toLowerCase` does for the dotted capital I. */
export function mivaFoldCase(text: string): string {
  if (!/[İΣς]/.test(text)) return text.toLowerCase();
  return mivaReplace(mivaReplace(text, "İ", "i").toLowerCase(), "ς", "σ");
}

export function mivaSubstring(text: string, index: number, length: number): string {
  const rest = text.slice(offsetAfter(text, index - 1));
  return rest.slice(0, offsetAfter(rest, length));
}

/** Computes `SUBSTR`. `range` is `'index,length'`, and without a length the result runs to the end. */
export function mivaSubstr(text: string, range: string): string {
  const [index, length] = range.split(",", 2);
  return mivaSubstring(text, mivaInteger(index), length === undefined ? Infinity : mivaInteger(length));
}

/** Returns the index of the first match that starts at or after `from`, or 0. */
export function mivaIndexOf(needle: string, text: string, from = 1): number {
  chargeSearch(text, needle);
  return needle === "" ? 0 : characterIndex(text, text.indexOf(needle, offsetAfter(text, from - 1)));
}

/** Returns the index of the last match that starts at or before `from`, or 0. */
export function mivaLastIndexOf(needle: string, text: string, from = Infinity): number {
  chargeSearch(text, needle);
  if (needle === "" || from < 1) return 0;
  return characterIndex(text, text.lastIndexOf(needle, offsetAfter(text, from - 1)));
}

/** Returns the index at which the last match ends, or 0. */
export function mivaEndOf(needle: string, text: string): number {
  const start = mivaLastIndexOf(needle, text);
  return start && start + codePointCount(needle) - 1;
}

export function mivaTrimLeft(text: string): string {
  let start = 0;
  while (start < text.length && SPACE.includes(text.charAt(start))) start++;
  return text.slice(start);
}

export function mivaTrimRight(text: string): string {
  let end = text.length;
  while (end > 0 && SPACE.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

export const mivaTrim = (text: string) => mivaTrimLeft(mivaTrimRight(text));

function padding(text: string, length: number, filler: string): string {
  const missing = length - codePointCount(text);
  if (missing <= 0 || filler === "") return "";
  chargeLength(missing);
  return filler.slice(0, codePointWidth(filler, 0)).repeat(missing);
}

export const mivaPadLeft = (text: string, length: number, filler: string) =>
  padding(text, length, filler) + text;
export const mivaPadRight = (text: string, length: number, filler: string) =>
  text + padding(text, length, filler);

/** Each character of `separators` ends a token, so two in a row enclose an empty token. */
export function mivaToken(text: string, separators: string, index: number): string {
  chargeSteps((text.length + separators.length) >> 2);
  const ends = new Set(separators);
  let current = 1;
  let start = 0;
  let offset = 0;
  for (const character of text) {
    const next = offset + character.length;
    if (ends.has(character)) {
      if (current++ === index) return text.slice(start, offset);
      start = next;
    }
    offset = next;
  }
  return current === index ? text.slice(start) : "";
}

export function mivaReplace(text: string, search: string, replacement: string): string {
  if (search === "") return text;
  const pieces = splitAt(text, search);
  chargeLength(text.length + (pieces.length - 1) * (replacement.length - search.length));
  return pieces.join(replacement);
}

export function mivaCharacter(code: number): string {
  return code >= 0 && code <= 255
    ? String.fromCharCode(code)
    : fail("invalid-argument", `asciichar takes a code from 0 to 255, not ${code}`);
}

export const mivaCharacterCode = (text: string) => text.codePointAt(0) ?? 0;

/** Each pattern matches a character that makes the `is…` function of its name false. */
const OUTSIDE = {
  alnum: /[^\da-z]/i,
  alpha: /[^a-z]/i,
  ascii: /[\x80-\uffff]/,
  cntrl: /[ -~\x80-\uffff]/,
  digit: /\D/,
  graph: /[^!-~]/,
  lower: /[^a-z]/,
  print: /[^ -~]/,
  punct: /[^!-/:-@[-`{-~]/,
  space: /[^ \t-\r]/,
  upper: /[^A-Z]/,
  xdigit: /[^\da-f]/i,
};

export type MivaCharacterClass = keyof typeof OUTSIDE;

export const mivaConsistsOf = (name: MivaCharacterClass, text: string) =>
  text !== "" && !OUTSIDE[name].test(text);
