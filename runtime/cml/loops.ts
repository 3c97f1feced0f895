import { chargeSteps } from "../limits/budget.js";
import { leadingInteger } from "./numbers.js";
import { type Cell, store } from "./scope.js";
import { compact } from "./value.js";
import { WordReader } from "./words.js";

export interface WordLoop {
  readonly cells: Cell[];
  readonly words: WordReader;
}

export interface Counter {
  readonly cell: Cell;
  next: number;
  readonly last: number;
}

export function cmlFor(cells: Cell[], text: string): WordLoop {
  return { cells, words: new WordReader(text) };
}

/**
 * Gives each variable a word. If the words run out, the variables are still set, but the round is not run.
 */
export function cmlNextWords({ cells, words }: WordLoop): boolean {
  if (cells.length > 1) chargeSteps(cells.length);
  let complete = true;
  for (const cell of cells) {
    complete = !words.done;
    store(cell, compact(words.next()));
  }
  return complete;
}

/** Starts a `count` loop. Without a last number it runs once, and without a first number both are 0. */
export function cmlCount(cell: Cell, bounds: string): Counter {
  const words = new WordReader(bounds);
  const first = leadingInteger(words.next());
  if (!Number.isSafeInteger(first)) return { cell, next: 0, last: 0 };
  const last = leadingInteger(words.next());
  return {
    cell,
    next: first + 0,
    last: Number.isNaN(last) ? first : Math.min(last, Number.MAX_SAFE_INTEGER),
  };
}

export function cmlNextNumber(counter: Counter): boolean {
  if (counter.next > counter.last) return false;
  store(counter.cell, counter.next++);
  return true;
}
