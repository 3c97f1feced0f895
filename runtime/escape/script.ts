import { toJson } from "../values/json.js";
import { rawText } from "../values/raw.js";
import { type Encoded, replacing, unlessRaw } from "./replace.js";

/** Writes a `\u` escape, the only kind that JavaScript and JSON share for every character. */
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

/**
 * Escapes JSON that will run as code, where a plain `"__proto__"` key would set the prototype and make no
 * property.
 */
export function escapeJsonCode(json: unknown): Encoded {
  const escaped = escapeJson(json);
  return typeof escaped === "string" ? escaped.replace(/([{,])"__proto__":/g, '$1["__proto__"]:') : escaped;
}

/** Puts JSON in parentheses if it matches, unless it is raw. */
function group(json: unknown, pattern: RegExp): Encoded {
  return unlessRaw(json, (text) => (pattern.test(text) ? `(${text})` : text));
}

/** Puts an object in parentheses, where its brace would start a block. */
export function groupObject(json: unknown): Encoded {
  return group(json, /^\{/);
}

/** Puts a negative number in parentheses, before an operator that binds more tightly than its minus sign. */
export function groupNegative(json: unknown): Encoded {
  return group(json, /^-/);
}

/** Puts an integer in parentheses, before a dot that would be read as its decimal point. */
export function groupInteger(json: unknown): Encoded {
  return group(json, /^\d+$/);
}

/** Adds a space to a value that would fuse with the `in` or `instanceof` after it. */
export function endWord(json: unknown): Encoded {
  return unlessRaw(json, (text) => (/\w/.test(text.slice(-1)) ? `${text} ` : text));
}

/**
 * Puts a semicolon before a value whose bracket or minus sign would continue the statement on the line above.
 */
export function startStatement(json: unknown): Encoded {
  return unlessRaw(json, (text) => (/^[-([]/.test(text) ? `;${text}` : text));
}

/** Escapes a value for a script's string in any quotes, whether in an element or in an attribute. */
export function escapeScriptString(value: unknown): string {
  return replacing(value, /[\p{Cc}\p{Cs}"'`\\${&<>\u2028\u2029]/gu, unicodeEscape);
}

/**
 * Escapes every character, where even a letter could complete something that the template began, such as
 * `</scr`.
 */
export function escapeScriptStringFully(value: unknown): string {
  return replacing(value, /./gs, unicodeEscape);
}
