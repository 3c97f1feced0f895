// V8 prints a number through a cache, and a fraction that misses it through slow general code. A table
// of thousands of different numbers only churns that cache. Put together from groups of three digits,
// they need few enough texts to keep them all.

import { numberText } from "../values/text.js";

// An array that began empty would turn into a slow dictionary at the first high index.
const groups: string[] = /* @__PURE__ */ Array(2000);
const fractions: string[] = /* @__PURE__ */ Array(1000);

/** The digits after a number's leading 1, which is there to keep their zeros. */
export function digitGroup(marked: number): string {
  const digits = groups[marked] ?? `${marked}`.slice(1);
  if (marked < 2000) groups[marked] = digits;
  return digits;
}

/** For a small integer from 0. */
export function wholeText(value: number): string {
  return value < 1000 ? `${value}` : wholeText((value / 1000) | 0) + digitGroup(1000 + (value % 1000));
}

/** The twin of `numberText` for loops. */
export function quickNumberText(value: number): string {
  const whole = value | 0;
  if (whole === value && whole >= 0) return wholeText(whole);
  // Thousandths that divide back exactly are the number's digits.
  const thousandths = (value * 1000 + 0.5) | 0;
  if (thousandths / 1000 !== value || value < 0) return numberText(value);
  const rest = thousandths % 1000;
  fractions[rest] ??= `${rest / 1000}`.slice(1);
  return wholeText(whole) + fractions[rest];
}
