import { escapeAttribute } from "./escape.js";

const BLOCK_START = /^(?:[*#:;]|\{\|)/;

/** MediaWiki trims these characters, but neither a no-break space nor a form feed. */
export function isSpace(code: number): boolean {
  return code <= 32 && (code === 32 || (code >= 9 && code <= 13 && code !== 12) || code === 0);
}

export function trimStart(text: string): string {
  let start = 0;
  while (start < text.length && isSpace(text.charCodeAt(start))) start++;
  return start === 0 ? text : text.slice(start);
}

export function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isSpace(text.charCodeAt(end - 1))) end--;
  return end === text.length ? text : text.slice(0, end);
}

export function wikiTrim(text: string): string {
  return trimEnd(trimStart(text));
}

/** Tells whether the text begins a list item or a table, which works only at the start of a line. */
export function startsBlock(text: string): boolean {
  const first = text.charAt(0);
  return (first < "0" || first === ":" || first === ";" || first === "{") && BLOCK_START.test(text);
}

/** Adds a newline before a call's result if it begins a list item or a table. */
export function wikiOwnLine(text: string): string {
  return startsBlock(text) ? `\n${text}` : text;
}

/** Returns the markup with which a parser function reports bad input. */
export function errorMarkup(message: string): string {
  return `<strong class="error">${escapeAttribute(message).replaceAll("'", "&#039;")}</strong>`;
}
