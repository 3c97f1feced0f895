// These functions search, split and replace, and charge the budget before they build anything. None takes a
// pattern.

import { chargeLength, chargeSteps } from "../limits/budget.js";

const COMPARISONS_PER_STEP = 512;

/**
 * Charges for the worst case of a search, in which `wanted` nearly matches and is compared in full at every
 * offset.
 */
export function chargeSearch(text: string, wanted: string): void {
  const comparisons = wanted.length * (text.length - wanted.length);
  if (comparisons > COMPARISONS_PER_STEP) chargeSteps(Math.floor(comparisons / COMPARISONS_PER_STEP));
}

export function occursIn(text: string, wanted: string): boolean {
  chargeSearch(text, wanted);
  return text.includes(wanted);
}

/** Splits a text at each `separator`, which must not be empty. */
export function splitAt(text: string, separator: string): string[] {
  chargeSearch(text, separator);
  const parts: string[] = [];
  let from = 0;
  for (let end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, from)) {
    chargeSteps(1);
    parts.push(text.slice(from, end));
    from = end + separator.length;
  }
  parts.push(text.slice(from));
  return parts;
}

/** Replaces every occurrence. An empty `search` matches nothing. */
export function replace(text: string, search: string, replacement: string): string {
  if (search === "" || !occursIn(text, search)) return text;
  const parts = splitAt(text, search);
  chargeLength(text.length + (parts.length - 1) * (replacement.length - search.length));
  return parts.join(replacement);
}
