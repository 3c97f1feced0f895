// These functions count words from 1.

import { chargeSteps } from "../limits/budget.js";
import { leadingDigits, leadingInteger } from "./numbers.js";
import { cmlSizeof, cmlTrim, STEPS_PER_WORD, WordReader } from "./words.js";

/** A negative number counts from the end. */
export function cmlWord(text: string): string {
  const words = new WordReader(text);
  const written = leadingInteger(words.next());
  const number = written < 0 ? cmlSizeof(text) + written : written;
  return number > 0 ? words.skip(number - 1).next() : "";
}

/** Each word is followed by a space, except that a negative count returns the rest of the text unchanged. */
export function cmlWords(text: string): string {
  const [first = 0, count = 0] = leadingDigits(text, 2).map(Number);
  if (first < 1) return "";
  const words = new WordReader(text).skip(first + 1);
  if (count < 0) return words.rest();
  let taken = "";
  for (let left = count; left > 0 && !words.done; left--) {
    chargeSteps(STEPS_PER_WORD);
    taken += `${words.next()} `;
  }
  return taken;
}

/** Word 0 is the number that the text starts with, so 0 returns the whole text. */
export function cmlRest(text: string): string {
  const first = leadingInteger(text) || 0;
  if (first < 0) return "";
  return first === 0 ? cmlTrim(text) : new WordReader(text).skip(first).rest();
}

export function cmlTablefind(text: string): number {
  const words = new WordReader(text.toLowerCase());
  const wanted = words.next();
  for (let number = 1; !words.done; number++) if (words.next() === wanted) return number;
  return 0;
}
