// The head of a call is the text before its first "|".

import { chargeArgument } from "../limits/budget.js";
import { type Argument, type ArgumentNames, argumentAt } from "./frame.js";
import { wikiTrim } from "./text.js";

/** `subst:` acts only when a page is saved, so such a call is printed as it is written. */
export const SUBST = /^subst:/i;
export const SAFESUBST = /^safesubst:/i;

/** These prefixes may stand before the name of a function or a page, and change nothing. */
export const MODIFIERS = /^(?:safesubst:)?(?:msg:)?(?:raw:)?/i;

/** Tells whether a call still names the same function with this text before the name. */
export function wikiIsSafePrefix(text: string): boolean {
  return /^[ \t\n\r]*(?:safesubst:)?$/i.test(text);
}

/** Returns an argument with its name and `=`, which is how a function gets it. */
export function wholeArgument(names: ArgumentNames, values: Argument[], index: number): string {
  return chargeArgument((names[index] === undefined ? "" : `${names[index]}=`) + argumentAt(values, index));
}

/** Returns one of a function's later arguments, or nothing if it is not given. */
export function wikiFunctionArgument(names: ArgumentNames, values: Argument[], index: number): string {
  return index < names.length ? wikiTrim(wholeArgument(names, values, index)) : "";
}

/** Prints a call that names nothing as it is written, but with its head and arguments expanded. */
export function wikiVerbatim(head: string, names: ArgumentNames, values: Argument[]): string {
  return `{{${names.reduce((text, _, index) => `${text}|${wholeArgument(names, values, index)}`, head)}}}`;
}
