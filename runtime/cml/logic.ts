import { leadingDigits, leadingInteger } from "./numbers.js";
import type { Value } from "./value.js";
import { cmlEmpty, cmlIsWord, WordReader } from "./words.js";

/** A value is true if it begins with an integer other than 0. */
export function cmlTrue(value: Value): boolean {
  return Boolean(leadingInteger(value));
}

export function cmlNot(value: Value): number {
  return +!cmlTrue(value);
}

function operands(args: Value[]): number[] {
  if (args.every((argument) => typeof argument === "number")) return args;
  return leadingDigits(args.join(" ")).map(Number);
}

export function cmlAnd(...args: Value[]): number {
  const all = operands(args);
  return +(all.length > 0 && !all.includes(0));
}

export function cmlOr(...args: Value[]): number {
  return +operands(args).some(Boolean);
}

/** Compares the first two words as text. */
export function cmlEqual(...args: Value[]): number {
  const a = args[0] ?? "";
  const b = args[1] ?? "";
  if (cmlIsWord(a) && cmlIsWord(b)) return +(typeof a === typeof b ? a === b : `${a}` === `${b}`);
  const words = new WordReader(args.join(" "));
  const first = words.next();
  return +(first === words.next());
}

export function cmlNotEqual(...args: Value[]): number {
  return 1 - cmlEqual(...args);
}

export function cmlNotEmpty(value: Value): number {
  return 1 - cmlEmpty(value);
}

/** Computes `$if` from its whole text, for when a value turns out to be empty or several words. */
export function cmlIf(text: string): string {
  const words = new WordReader(text);
  return cmlTrue(words.next()) ? words.next() : words.skip(1).rest();
}

export function cmlIfThen(text: string): string {
  const words = new WordReader(text);
  return cmlTrue(words.next()) ? words.rest() : "";
}
