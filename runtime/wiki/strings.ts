// These are the string functions of ParserFunctions. They count code points, and drop tags such as <nowiki>.

import { chargeSteps } from "../limits/budget.js";
import { codePointCount } from "../strings/characters.js";
import { leadingInteger } from "./number.js";
import { withoutTags } from "./tags.js";
import { errorMarkup } from "./text.js";

const LIMIT = 1000;

function isTooLong(text: string): boolean {
  return text.length >= LIMIT && codePointCount(text) >= LIMIT;
}

function tooLong(): string {
  return errorMarkup("Error: String exceeds 1,000 character limit.");
}

/** Prepares the text and the needle for `search`. An empty needle means a space. */
function searching(source: string, sought: string, search: (text: string, needle: string) => string): string {
  const text = withoutTags(source);
  const needle = withoutTags(sought) || " ";
  return isTooLong(text) || isTooLong(needle) ? tooLong() : search(text, needle);
}

function slice(text: string, start: number, end?: number): string {
  return codePointCount(text) === text.length ? text.slice(start, end) : [...text].slice(start, end).join("");
}

export function wikiLength(text: string): string {
  return `${codePointCount(withoutTags(text))}`;
}

export function wikiPosition(source: string, sought = "", offset = ""): string {
  return searching(source, sought, (text, needle) => {
    const found = text.indexOf(needle, slice(text, 0, leadingInteger(offset)).length);
    return found < 0 ? "" : `${codePointCount(text.slice(0, found))}`;
  });
}

export function wikiLastPosition(source: string, sought = ""): string {
  return searching(source, sought, (text, needle) => {
    const found = text.lastIndexOf(needle);
    return found < 0 ? "-1" : `${codePointCount(text.slice(0, found))}`;
  });
}

export function wikiSubstring(source: string, start = "", length = ""): string {
  const text = withoutTags(source);
  if (isTooLong(text)) return tooLong();
  return slice(slice(text, leadingInteger(start)), 0, leadingInteger(length) || undefined);
}

export function wikiCount(source: string, sought = ""): string {
  return searching(source, sought, (text, needle) => `${text.split(needle).length - 1}`);
}

export function wikiReplace(source: string, sought = "", replacement = "", limit = "-1"): string {
  return searching(source, sought, (text, needle) => {
    const substitute = withoutTags(replacement);
    if (isTooLong(substitute)) return tooLong();
    const most = leadingInteger(limit);
    const parts = split(text, needle, most < 0 ? Infinity : most + 1);
    const growth = (parts.length - 1) * (codePointCount(substitute) - codePointCount(needle));
    return codePointCount(text) + growth >= LIMIT ? tooLong() : parts.join(substitute);
  });
}

export function wikiExplode(source: string, divider = "", writtenIndex = "0", limit = ""): string {
  return searching(source, divider, (text, needle) => {
    const most = leadingInteger(limit);
    const parts = split(text, needle, most === 0 || most === -1 ? Infinity : Math.max(most, 1));
    // Only a negative index may be written loosely, as in "-1.0".
    const index = leadingInteger(writtenIndex);
    return index < 0 || `${index}` === writtenIndex ? (parts.at(index) ?? "") : "";
  });
}

/** Splits into at most `most` parts, the last of which holds the rest. */
export function split(text: string, divider: string, most: number): string[] {
  const parts = text.split(divider);
  if (parts.length > most) parts.push(parts.splice(most - 1).join(divider));
  return parts;
}

export function wikiUrlDecode(source: string): string {
  const text = withoutTags(source);
  return isTooLong(text) ? tooLong() : urlDecode(text);
}

export function urlDecode(text: string): string {
  return text.replaceAll("+", " ").replace(/(?:%[\da-f]{2})+/gi, (run) => {
    chargeSteps(run.length);
    const bytes = Uint8Array.from(run.slice(1).split("%"), (hex) => Number.parseInt(hex, 16));
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  });
}
