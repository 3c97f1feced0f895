import { quickNumberText } from "../numbers/digits.js";
import { markupText, rawText } from "../values/raw.js";
import { toText } from "../values/text.js";

// V8 looks `text.indexOf` up anew on each call once the code has met more than four of its dozen kinds of
// string, or once any library has extended String. A server soon has both.
const indexOf = "".indexOf;

/** Escapes `&` and one other character. Most texts hold neither, and come back as they are. */
function escapePair(text: string, special: string, entity: string): string {
  let ampersand = indexOf.call(text, "&");
  let other = indexOf.call(text, special);
  let escaped = "";
  let from = 0;
  while (ampersand !== other) {
    // The comparison is unsigned, so that the -1 of "not found" comes last.
    if (ampersand >>> 0 < other >>> 0) {
      escaped += `${text.slice(from, ampersand)}&amp;`;
      from = ampersand + 1;
      ampersand = indexOf.call(text, "&", from);
    } else {
      escaped += text.slice(from, other) + entity;
      from = other + 1;
      other = indexOf.call(text, special, from);
    }
  }
  return from ? escaped + text.slice(from) : text;
}

export function escapeText(value: unknown): string {
  return typeof value === "string"
    ? escapePair(value, "<", "&lt;")
    : (markupText(value) ?? escapeText(toText(value)));
}

/** Escapes a value for an attribute in double quotes. */
export function escapeAttribute(value: unknown): string {
  return typeof value === "string"
    ? escapePair(value, '"', "&quot;")
    : (rawText(value) ?? escapeAttribute(toText(value)));
}

export function escapeSingleQuoted(value: unknown): string {
  return typeof value === "string"
    ? escapePair(value, "'", "&#39;")
    : (rawText(value) ?? escapeSingleQuoted(toText(value)));
}

// Loops call the next two functions instead of `escapeText` and `escapeAttribute`. They give the same text
// but print numbers faster, which is worth a larger bundle where numbers come in thousands.

export function quickText(value: unknown): string {
  return typeof value === "number" ? quickNumberText(value) : escapeText(value);
}

export function quickAttribute(value: unknown): string {
  return typeof value === "number" ? quickNumberText(value) : escapeAttribute(value);
}
