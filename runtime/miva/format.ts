// These functions implement the FMT operator.

import { fail } from "../errors/error.js";
import { chargeLength, chargeSteps } from "../limits/budget.js";
import { lazyPattern } from "../strings/lazy-pattern.js";
import { TextBuilder } from "./text-builder.js";

interface PatternElement {
  /** A count of 0 repeats the element as often as possible. */
  count: number;
  inverted: boolean;
  /** One of these modifiers or ordinary characters must match. */
  choices: Set<string>;
  /** The element `&nnn` matches nothing and prints this character. */
  inserted?: string;
}

const ELEMENT = /(!?)(\d*)(!?)(?:&(\d{1,3})|\[([^\]]*)\]|([^[\d]))/uy;
/** An element is charged for the memory that it takes. */
const STEPS_PER_ELEMENT = 16;
const LETTER = /* @__PURE__ */ lazyPattern("\\p{L}", "u");
const MODIFIERS = "AaS#P.";

export function mivaPattern(pattern: string): PatternElement[] {
  chargeSteps(pattern.length * STEPS_PER_ELEMENT);
  const elements: PatternElement[] = [];
  for (ELEMENT.lastIndex = 0; ELEMENT.lastIndex < pattern.length; ) {
    const at = ELEMENT.lastIndex;
    const [, before, count, after, code, group, single] =
      ELEMENT.exec(pattern) ??
      fail(
        "invalid-argument",
        `in the FMT pattern, ${pattern[at] === "[" ? "a [ is never closed" : "a count has nothing to repeat"}`,
      );
    elements.push({
      count: count ? Number(count) : 1,
      inverted: before !== after,
      choices: new Set(group ?? single),
      inserted: code && String.fromCharCode(Number(code)),
    });
  }
  return elements;
}

/** Returns a character as it prints, or undefined if it matches none of `choices`. */
function choose(choices: Set<string>, character: string): string | undefined {
  if (LETTER().test(character)) {
    const upper = choices.has("A");
    if (upper !== choices.has("a")) return upper ? character.toUpperCase() : character.toLowerCase();
    if (upper) return character;
  } else if (/\d/.test(character)) {
    if (choices.has("#") || choices.has("P")) return character;
  } else if (choices.has("S") && /\S/.test(character)) return character;
  return choices.has(".") || (choices.has(character) && !MODIFIERS.includes(character))
    ? character
    : undefined;
}

export function mivaFormat(text: string, pattern: readonly PatternElement[]): string {
  const printed = new TextBuilder();
  let offset = 0;
  const repeat = (character: string, times: number) => {
    chargeLength(times);
    printed.add(character.repeat(times));
  };
  for (const { count, inverted, choices, inserted } of pattern) {
    if (inserted !== undefined) {
      repeat(inserted, count || 1);
      continue;
    }
    let matched = 0;
    for (; (count === 0 || matched < count) && offset < text.length; matched++) {
      chargeSteps(1);
      const character = String.fromCodePoint(text.codePointAt(offset) as number);
      const chosen = choose(choices, character);
      if (inverted === (chosen !== undefined)) break;
      printed.add(chosen ?? character);
      offset += character.length;
    }
    if (matched >= count) continue;
    if (offset < text.length || inverted || !choices.has("P")) break;
    repeat("0", count - matched);
  }
  return printed.toString();
}
