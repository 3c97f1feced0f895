import type { Span } from "../../../diagnostics/problem.js";
import { isSpace, spaceEnd } from "./characters.js";
import type { TagToken } from "./tokenize.js";

const REST_OF_LINE = /[ \t]*(?:\r\n?|\n|$)/y;

/** Widens a tag's span by the whitespace that it removes: its line if it is alone there, and whatever `~` trims. */
export function withWhitespace(text: string, tag: TagToken): Span {
  const printsInPlace = tag.kind === "print" || tag.kind === "include";
  let { start, end } = (!printsInPlace && ownLine(text, tag.span)) || tag.span;
  if (tag.kind === "close" && tag.name === "define") start = previousLineEnd(text, start);
  while (tag.trimsBefore && isSpace(text[start - 1])) start--;
  if (tag.trimsAfter) end = spaceEnd(text, end);
  return { start, end };
}

function indentStart(text: string, offset: number): number {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return start;
}

/** Returns where the line before ends, or `offset` itself if more than indentation stands before it. */
function previousLineEnd(text: string, offset: number): number {
  const lineStart = indentStart(text, offset);
  let end = lineStart;
  if (text[end - 1] === "\n") end--;
  if (text[end - 1] === "\r") end--;
  return end < lineStart ? end : offset;
}

function ownLine(text: string, span: Span): Span | undefined {
  const start = indentStart(text, span.start);
  if (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") return undefined;
  REST_OF_LINE.lastIndex = span.end;
  return REST_OF_LINE.test(text) ? { start, end: REST_OF_LINE.lastIndex } : undefined;
}
