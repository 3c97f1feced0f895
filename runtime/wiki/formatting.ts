// These formatting functions belong to MediaWiki itself, not to ParserFunctions.

import { chargeLength } from "../limits/budget.js";
import { codePointCount, codePointWidth, toUpper } from "../strings/characters.js";
import { urlEncode } from "../strings/url.js";
import { leadingInteger } from "./number.js";
import { aroundTags, withoutTags } from "./tags.js";

const MAX_PADDED = 500;

/** A title in a URL leaves `! $ ( ) * , / : ; @` unescaped. */
const KEPT_IN_TITLES = /%(?:2[1489ACF]|3[AB]|40)/g;

/** Sigma is replaced first, because PHP has no rule for a final sigma. */
const lower = (text: string): string => text.replaceAll("Σ", "σ").toLowerCase();

function changeFirst(text: string, change: (text: string) => string): string {
  const size = codePointWidth(text, 0);
  return change(text.slice(0, size)) + text.slice(size);
}

export const wikiLowercase = (text: string): string => aroundTags(text, lower);
export const wikiUppercase = (text: string): string => aroundTags(text, toUpper);
export const wikiLowercaseFirst = (text: string): string => changeFirst(text, lower);
export const wikiUppercaseFirst = (text: string): string => changeFirst(text, toUpper);

function padding(text: string, length: string, filler: string): string {
  const missing = Math.min(leadingInteger(length), MAX_PADDED) - codePointCount(text);
  if (missing <= 0) return "";
  chargeLength(missing);
  if (filler.length === 1) return filler.repeat(missing);
  const characters = [...withoutTags(filler).slice(0, 2 * missing)];
  return Array.from({ length: missing }, (_, index) => characters[index % characters.length]).join("");
}

export function wikiPadLeft(text: string, length = "", filler = "0"): string {
  return padding(text, length, filler) + text;
}

export function wikiPadRight(text: string, length = "", filler = "0"): string {
  return text + padding(text, length, filler);
}

/** Encodes a title for a URL. */
export function encodeTitle(title: string): string {
  const joined = title.replace(/ /g, "_");
  return /[^\w .:/-]/.test(title) ? urlEncode(joined).replace(KEPT_IN_TITLES, decodeURIComponent) : joined;
}

export function wikiUrlEncode(source: string, style = ""): string {
  const text = withoutTags(source);
  switch (style.toUpperCase()) {
    case "PATH":
      return urlEncode(text);
    case "WIKI":
      return encodeTitle(text);
    default:
      return urlEncode(text).replaceAll("~", "%7E").replaceAll("%20", "+");
  }
}

/** English has no cases, so `grammar` gives the word as it is. */
export function wikiGrammar(_case: string, word = ""): string {
  return withoutTags(word);
}
