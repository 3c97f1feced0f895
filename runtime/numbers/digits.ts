// V8 prints a number through a cache, and a fraction that misses the cache through slow general code. A table
// of thousands of different numbers keeps missing it. These functions build numbers from groups of three
// digits, which are few enough to keep them all.

import { numberText } from "../values/text.js";

// An array that began empty would turn into a slow dictionary at the first high index.
const groups: string[] = /* @__PURE__ */ Array(2000);
const fractions: string[] = /* @__PURE__ */ Array(1000);

/**
 * Returns the digits of `marked` after the first. The caller adds that leading 1 to keep the group's leading
 * zeros.
 */
export function digitGroup(marked: number): string {
  const digits = groups[marked] ?? `${marked}`.slice(1);
  if (marked < 2000) groups[marked] = digits;
  return digits;
}

/** Prints a small integer that is not negative. */
export function wholeText(value: number): string {
  return value < 1000 ? `${value}` : wholeText((value / 1000) | 0) + digitGroup(1000 + (value % 1000));
}

/** Prints a number as `numberText` does, but faster when a loop prints many. */
export function quickNumberText(value: number): string {
  const whole = value | 0;
  if (whole === value && whole >= 0) return wholeText(whole);
  // If the thousandths divide back exactly, they are the number's digits.
  const thousandths = (value * 1000 + 0.5) | 0;
  if (thousandths / 1000 !== value || value < 0) return numberText(value);
  const rest = thousandths % 1000;
  fractions[rest] ??= `${rest / 1000}`.slice(1);
  return wholeText(whole) + fractions[rest];
}
