// These functions find the end of an attribute's value. A quote inside an expression's string does not end
// it.

import { unclosed } from "../../../diagnostics/catalogue/general.js";
import type { Span } from "../../../diagnostics/problem.js";
import type { Scanner } from "../../shared/scanner.js";

const UNQUOTED = /(?:[^\s"'<>/“”„‘’]|\/(?!>)){1,1000}/y;

/** Reads a value, and returns its span without the quotes. */
export function readValue(scanner: Scanner, inStore: boolean): Span {
  const { text } = scanner;
  const quote = scanner.match(/["']/y);
  const start = scanner.at;
  if (quote === undefined) {
    if (!scanner.match(UNQUOTED)) throw scanner.unexpected("a value in quotes");
    return scanner.spanFrom(start);
  }
  const first = text.indexOf(quote, start);
  const end = quote === '"' && first >= 0 ? closingQuote(text, start, first, inStore) : first;
  // If the author closed the value with a curly quote, it seems to run on to some later straight one.
  const curly = text.slice(start, end < 0 ? undefined : end).search(/[“”](?:\s*\/?>|\s+\w+\s*=\s*$)/);
  if (curly >= 0 && (end < 0 || !/^[\s/>]/.test(text.charAt(end + 1)))) {
    scanner.at = start + curly;
    throw scanner.unexpected(quote);
  }
  if (end < 0) throw scanner.source.error({ start: start - 1, end: start }, unclosed("this value", quote));
  scanner.at = end + 1;
  return { start, end };
}

/**
 * Finds the closing quote. If a string is left open, `first` is used, so that the error is about the string.
 */
function closingQuote(text: string, start: number, first: number, inStore: boolean): number {
  if (!inStore) {
    const end = bracedEnd(text, start);
    return end >= 0 ? end : unprotectedQuote(text, start);
  }
  const end = expressionEnd(text, start);
  return end >= 0 && /^[\s/>]/.test(text.charAt(end + 1)) ? end : first;
}

/**
 * Returns the offset of the `"` that ends the expression at `start`, or -1. The search stops at a stray
 * backslash, so that many failing searches do not each run to the end of the file.
 */
function expressionEnd(text: string, start: number): number {
  let inString = false;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === "'") inString = !inString;
    else if (character === "\\" && (inString || text[at + 1] === "-")) at++;
    else if (character === "\\") return -1;
    else if (character === '"' && !inString) return at;
  }
  return -1;
}

/** Returns the offset of the quote that closes `"{ … }"`, or -1. `start` is just after the opening quote. */
export function bracedEnd(text: string, start: number): number {
  const end = text[start] === "{" ? expressionEnd(text, start) : -1;
  return end > start && text[end - 1] === "}" ? end : -1;
}

function unprotectedQuote(text: string, start: number): number {
  let at = start;
  while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at < text.length ? at : -1;
}
