import { fail } from "../errors/error.js";
import { chargeLength, chargeSteps } from "../limits/budget.js";
import { codePointCount, codePointOffset, toLower, toUpper } from "../strings/characters.js";
import { graphemeStart } from "../strings/graphemes.js";
import { splitAt } from "../strings/search.js";

function invalidChoice(given: string, choices: string): never {
  return fail("invalid-argument", `expected ${choices}, found ${JSON.stringify(given.slice(0, 60))}`);
}

function changeCase(text: string, part: string, change: (text: string) => string): string {
  if (part === "") return change(text);
  if (part === "first") return text.replace(/^./su, change);
  if (part !== "words") invalidChoice(part, '"first" or "words"');
  chargeSteps(text.length);
  return text.replace(/(?<!\S)\S/gu, change);
}

export function lowercase(text: string, part = ""): string {
  return changeCase(text, part, toLower);
}

export function uppercase(text: string, part = ""): string {
  return changeCase(text, part, toUpper);
}

/** Pads a text with spaces to `width` characters. `align` is the side on which the text stands. */
export function padding(text: string, width: number, align = "right"): string {
  if (align !== "left" && align !== "right") invalidChoice(align, '"left" or "right"');
  const missing = Math.trunc(width) - codePointCount(text);
  if (!(missing > 0)) return text;
  chargeLength(missing);
  return align === "left" ? text + " ".repeat(missing) : " ".repeat(missing) + text;
}

/** The result is never longer than `length`, appendage included, and never ends inside a grapheme. */
export function truncate(text: string, length: number, appendage = ""): string {
  if (text.length <= length || codePointOffset(text, length) === text.length) return text;
  const kept = length - codePointCount(appendage);
  return kept < 0 ? wholeGraphemes(appendage, length) : wholeGraphemes(text, kept) + appendage;
}

/** Returns the graphemes that lie within the first `count` characters. */
function wholeGraphemes(text: string, count: number): string {
  return text.slice(0, graphemeStart(text, codePointOffset(text, count)));
}

export function trim(text: string): string {
  return text.trim();
}

/** An empty separator gives the characters, and an empty text no parts. */
export function split(text: string, separator: string): string[] {
  if (separator === "" || text === "") {
    chargeSteps(text.length);
    return [...text];
  }
  return splitAt(text, separator);
}

export function splitLines(text: string): string[] {
  return split(text.replace(/\r\n?/g, "\n"), "\n");
}
