import type { Span } from "../../../diagnostics/problem.js";
import { isSpace, spaceEnd } from "./characters.js";
import type { TagToken } from "./tokenize.js";

const REST_OF_LINE = /[ \t]*(?:\r\n?|\n|$)/y;

/** Widens a tag's span by the whitespace that it removes: its line if it is alone there, and whatever `~` trims. */
export function withWhitespace(text: string, tag: TagToken): Span {
  const printsInPlace = tag.kind === "print" || tag.kind === "include";
  let { start, end } = (!printsInPlace && ownLine(text, tag.span)) || tag.span;
  while (tag.trimsBefore && isSpace(text[start - 1])) start--;
  if (tag.trimsAfter) end = spaceEnd(text, end);
  return { start, end };
}

function ownLine(text: string, span: Span): Span | undefined {
  let { start } = span;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  if (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") return undefined;
  REST_OF_LINE.lastIndex = span.end;
  return REST_OF_LINE.test(text) ? { start, end: REST_OF_LINE.lastIndex } : undefined;
}
