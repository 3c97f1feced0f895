import { chargeSteps } from "../limits/budget.js";
import { isBlank } from "../strings/characters.js";
import { replace } from "../strings/search.js";
import type { Value } from "./value.js";

/** `$quote` replaces each blank with the control character beside it. */
const QUOTING = [
  [" ", "\x01"],
  ["\n", "\x02"],
  ["\t", "\x03"],
  ["\r", "\x1e"],
] as const;

/** This is the cost of making a word into a value. Skipping a word costs far less. */
export const STEPS_PER_WORD = 4;

/** Returns the offset of the first word at or after `from`, or the text's length if there is none. */
export function wordStart(text: string, from: number): number {
  let at = from;
  while (at < text.length && isBlank(text.charCodeAt(at))) at++;
  return at;
}

export function wordEnd(text: string, start: number): number {
  let at = start;
  while (at < text.length && !isBlank(text.charCodeAt(at))) at++;
  return at;
}

/** Reads the words of a text from the left. */
export class WordReader {
  #at: number;

  constructor(readonly text: string) {
    this.#at = wordStart(text, 0);
  }

  get done(): boolean {
    return this.#at >= this.text.length;
  }

  /** Returns the next word, or "" once the words have run out. */
  next(): string {
    const start = this.#at;
    const end = wordEnd(this.text, start);
    this.#at = wordStart(this.text, end);
    return this.text.slice(start, end);
  }

  skip(count: number): this {
    for (let left = count; left > 0 && !this.done; left--) {
      this.#at = wordStart(this.text, wordEnd(this.text, this.#at));
    }
    return this;
  }

  /** Returns the text from the next word on, with its spacing unchanged. */
  rest(): string {
    return this.text.slice(this.#at);
  }
}

export function cmlSizeof(text: string): number {
  let count = 0;
  for (const words = new WordReader(text); !words.done; words.skip(1)) count++;
  return count;
}

/** Charges for making a value of every word. For a short text, an estimate is cheaper than counting. */
export function chargeWords(text: string): void {
  chargeSteps(text.length < 64 ? text.length >> 2 : cmlSizeof(text) * STEPS_PER_WORD);
}

export function splitWords(text: string): string[] {
  chargeWords(text);
  const words: string[] = [];
  for (const reader = new WordReader(text); !reader.done; ) words.push(reader.next());
  return words;
}

export function cmlFirstWord(text: string): string {
  const start = wordStart(text, 0);
  return text.slice(start, wordEnd(text, start));
}

/** Tells whether a value is exactly one word, so that it does not shift the arguments after it. */
export function cmlIsWord(value: Value): boolean {
  return typeof value === "number" || (value !== "" && wordEnd(value, 0) === value.length);
}

export function cmlEmpty(value: Value): number {
  return +(typeof value === "string" && wordStart(value, 0) === value.length);
}

/** Drops the blanks at the start only. */
export function cmlTrim(text: string): string {
  return text.slice(wordStart(text, 0));
}

export function cmlQuote(text: string): string {
  return QUOTING.reduce((result, [blank, quoted]) => replace(result, blank, quoted), text);
}

export function cmlUnquote(text: string): string {
  return QUOTING.reduce((result, [blank, quoted]) => replace(result, quoted, blank), text);
}
