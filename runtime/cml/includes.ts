import { leadingInteger } from "./numbers.js";
import type { Exit, Scope } from "./scope.js";
import { compact, type Value } from "./value.js";
import { cmlUnquote, splitWords } from "./words.js";

/** Starts an include, and returns the file's name. `text` is all that follows the directive. */
export function cmlEnter(scope: Scope, text: string): string {
  const words = splitWords(text).map(cmlUnquote);
  scope.includes.push(words);
  return words[0] ?? "";
}

/**
 * Ends an include. An exit that no loop here takes also ends the includer, so it stays set for the next file
 * out.
 */
export function cmlLeave(scope: Scope, inLoop: boolean): Exit | undefined {
  const { exit } = scope;
  scope.includes.pop();
  if (inLoop && exit !== "quit") scope.exit = undefined;
  return exit;
}

export function cmlExit(scope: Scope, exit: Exit): void {
  scope.exit = exit;
}

export function cmlIncluded(scope: Scope, number: Value): Value {
  const index = leadingInteger(number);
  return index > 0 ? compact(scope.includes.at(-1)?.[index] ?? "") : "";
}
