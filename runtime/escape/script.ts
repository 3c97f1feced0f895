import { toJson } from "../values/json.js";
import { rawText } from "../values/raw.js";
import { type Encoded, replacing, unlessRaw } from "./replace.js";

/** The one kind of escape that JavaScript and JSON share for every character. */
function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

export function jsonUnlessRaw(value: unknown): Encoded {
  return rawText(value) === undefined ? toJson(value) : (value as Encoded);
}

/** Takes JSON, and leaves nothing in it that HTML reads as markup. */
export function escapeJson(json: unknown): Encoded {
  return unlessRaw(json, (text) => replacing(text, /[<>&\u2028\u2029]/g, unicodeEscape));
}

/** As code, a plain `"__proto__"` key would set the prototype, where JSON makes a property. */
export function escapeJsonCode(json: unknown): Encoded {
  const escaped = escapeJson(json);
  return typeof escaped === "string" ? escaped.replace(/([{,])"__proto__":/g, '$1["__proto__"]:') : escaped;
}

/** Puts JSON in parentheses if it matches, unless it is raw. */
function group(json: unknown, pattern: RegExp): Encoded {
  return unlessRaw(json, (text) => (pattern.test(text) ? `(${text})` : text));
}

/** For where a brace would start a block. */
export function groupObject(json: unknown): Encoded {
  return group(json, /^\{/);
}

/** For before an operator that binds more tightly than a minus sign. */
export function groupNegative(json: unknown): Encoded {
  return group(json, /^-/);
}

/** For before a dot, which would be read as a decimal point. */
export function groupInteger(json: unknown): Encoded {
  return group(json, /^\d+$/);
}

/** For before `in` or `instanceof`. */
export function endWord(json: unknown): Encoded {
  return unlessRaw(json, (text) => (/\w/.test(text.slice(-1)) ? `${text} ` : text));
}

/** For the start of a line, where a bracket or a minus sign would continue the statement before. */
export function startStatement(json: unknown): Encoded {
  return unlessRaw(json, (text) => (/^[-([]/.test(text) ? `;${text}` : text));
}

/** For a string in any quotes, in an element or an attribute. */
export function escapeScriptString(value: unknown): string {
  return replacing(value, /[\p{Cc}\p{Cs}"'`\\${&<>\u2028\u2029]/gu, unicodeEscape);
}

/** For where even a letter could complete something that the template began, such as `</scr`. */
export function escapeScriptStringFully(value: unknown): string {
  return replacing(value, /./gs, unicodeEscape);
}
