import { compareTimes, timeSeconds, writtenSeconds } from "../date/compare.js";
import { fail } from "../errors/error.js";
import { chargeSteps } from "../limits/budget.js";
import { numeric } from "../numbers/numeral.js";
import type { RenderContext } from "../values/context.js";
import { isPrintable, kindOf, toText } from "../values/text.js";
import { compareNumbers } from "./exact.js";
import { intlObject } from "./intl.js";

/** Comparing two keys takes as long as this many simple operations, besides the time for their characters. */
const COMPARISON_STEPS = 4;

/**
 * Sorts `items` by `keys`, which has one key for each. Numbers and times come first, then texts, and then the
 * keys that are missing or NaN. Sorting each kind by itself keeps the order consistent in a mixed list.
 */
export function sortList(context: RenderContext | undefined, items: unknown[], keys: unknown[]): unknown[] {
  const hasTimes = keys.some((key) => timeSeconds(key) !== undefined);
  const numbers: { item: unknown; key: unknown; number: number; steps: number }[] = [];
  const texts: { item: unknown; text: string }[] = [];
  const missing: { item: unknown }[] = [];
  for (const [index, key] of keys.entries()) {
    const item = items[index];
    const number = hasTimes ? (timeSeconds(key) ?? writtenSeconds(key)) : numeric(key);
    if (key == null || Number.isNaN(number)) missing.push({ item });
    else if (number !== undefined) {
      const digits = hasTimes || typeof key === "number" ? 0 : String(key).length;
      numbers.push({ item, key, number, steps: COMPARISON_STEPS + (digits >> 2) });
    } else if (isPrintable(key)) texts.push({ item, text: toText(key) });
    else fail("invalid-argument", `cannot sort by ${kindOf(key)}; ${keyAdvice(key, item)}`);
  }

  numbers.sort((a, b) => {
    if (a.number !== b.number) {
      chargeSteps(1);
      return a.number - b.number;
    }
    // Equal doubles may stand for keys that differ in their last digits.
    chargeSteps(a.steps + b.steps);
    return hasTimes ? (compareTimes(a.key, b.key) ?? 0) : compareNumbers(a.key, b.key, a.number, b.number);
  });
  if (texts.length > 1) {
    const { compare } = intlObject(context, ["sort"], (locales) => new Intl.Collator(locales));
    texts.sort((a, b) => {
      chargeSteps(COMPARISON_STEPS + ((a.text.length + b.text.length) >> 2));
      return compare(a.text, b.text);
    });
  }
  return [...numbers, ...texts, ...missing].map(({ item }) => item);
}

function keyAdvice(key: unknown, item: unknown): string {
  return Array.isArray(key) && key !== item
    ? "for several keys, sort by the least important first, and then sort the result"
    : "give a key, as in sort($list, @x => @x.name)";
}
