// These escapers serve the rarer contexts of HTML.

import { fail } from "../errors/error.js";
import { toText } from "../values/text.js";
import { characterReference, type Encoded, replacing, unlessRaw } from "./replace.js";

/** Escapes a value that one parser reads as an attribute and another as text, as in `<noscript>`. */
export function escapeMarkup(value: unknown): string {
  return replacing(value, /[&<>"']/g, characterReference);
}

/**
 * Escapes a value for a comment. A final `-` or `!` could join the template's `>`, even after a filter has
 * trimmed the space between them. Quotes matter to Outlook, which reads the markup in `<!--[if mso]>`.
 */
export function escapeComment(value: unknown): string {
  return replacing(value, /[&<>"']|[-!](?=\s*$)/g, characterReference);
}

/** Keeps a part of a URL that is percent-encoded already from ending a comment. */
export function escapeCommentEnd(encoded: string): string {
  return encoded.replace(/[-!]$/, characterReference);
}

/**
 * Parsers drop a newline right after `<pre>` or `<textarea>`, so a value that starts with one gets another.
 */
export function keepFirstNewline(value: unknown, isFirst = true): unknown {
  return isFirst && typeof value === "string" && /^[\n\r]/.test(value) ? `\n${value}` : value;
}

/** Turns rendered markup back into the text that it stands for. */
export function withoutMarkup(value: unknown): Encoded {
  return unlessRaw(value, toText);
}

/** Marks an output that may stand where values are refused, and fails there only if it prints something. */
export function usuallyEmpty(value: unknown): unknown {
  return value;
}

/** Keeps escaped text from adding to an `&am` or a `</tit` that the template printed before it. */
export function escapeFirstCharacter(escaped: string): string {
  return escaped.replace(/^[\w\t\n\f\r #;=/>]/, characterReference);
}

/** Makes finished markup fit to stand in `<title>` or `<textarea>`. */
export function escapeTags(markup: string): string {
  return markup.replaceAll("<", "&lt;");
}

/** Makes finished markup fit to stand in `<noscript>`, which even an attribute's value can end. */
export function escapeNoscriptEnd(markup: string): string {
  return markup.replace(/<(?=\/noscript)/gi, "&lt;");
}

/** Checks the value in `<h{{ $level }}>`. */
export function headingLevel(value: unknown): string {
  const level = toText(value);
  if (/^[1-6]$/.test(level)) return level;
  return fail("invalid-argument", `a heading's level must be from 1 to 6, not "${level.slice(0, 60)}"`);
}
