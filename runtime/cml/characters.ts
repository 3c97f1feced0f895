// These functions count characters from 0. A surrogate pair is one character.

import { codePointCount, codePointOffset, toUpper } from "../strings/characters.js";
import { lazyPattern } from "../strings/lazy-pattern.js";
import { chargeSearch, replace } from "../strings/search.js";
import { leadingDigits, leadingInteger } from "./numbers.js";
import { chargeWords, cmlUnquote, WordReader } from "./words.js";

const LOWER_CASE_INITIAL = /* @__PURE__ */ lazyPattern("(?<![^ ])\\p{Ll}", "gu");

export function cmlCapitalize(text: string): string {
  chargeWords(text);
  return text.replace(LOWER_CASE_INITIAL(), toUpper);
}

function characterIndex(text: string, offset: number): number {
  return offset < 0 ? -1 : codePointCount(text.slice(0, offset));
}

export function cmlIndex(args: string): number {
  const words = new WordReader(args);
  const wanted = words.next();
  const text = words.rest();
  chargeSearch(text, wanted);
  return wanted ? characterIndex(text, text.indexOf(wanted)) : -1;
}

export function cmlLastIndex(args: string): number {
  const words = new WordReader(args);
  const wanted = words.next();
  const text = words.rest();
  chargeSearch(text, wanted);
  return wanted ? characterIndex(text, text.lastIndexOf(wanted)) : -1;
}

export function cmlSubstring(args: string): string {
  const [first = 0, count = 0] = leadingDigits(args, 2).map(Number);
  const text = new WordReader(args).skip(2).rest();
  const start = codePointOffset(text, first);
  return text.slice(start, codePointOffset(text, count, start));
}

export function cmlReplaceText(args: string): string {
  const words = new WordReader(args);
  const old = cmlUnquote(words.next());
  const replacement = cmlUnquote(words.next());
  return replace(words.rest(), old, replacement);
}

/**
 * Reads a character that is written as itself, or as its code in two or more digits. Any other word gives "".
 */
function character(word: string): string {
  if (codePointCount(word) === 1) return word;
  const code = leadingInteger(word);
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : "";
}

export function cmlReplaceCharacter(args: string): string {
  const words = new WordReader(args);
  const old = character(words.next());
  const replacement = character(words.next());
  return replace(words.rest(), old, replacement);
}

export function cmlEscapeTags(text: string): string {
  return replace(replace(replace(text, "&", "&amp;"), "<", "&lt;"), ">", "&gt;");
}

export function cmlEscapeQuotes(text: string): string {
  return replace(text, '"', "&quot;");
}
