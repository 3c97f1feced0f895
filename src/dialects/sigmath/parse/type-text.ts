// Finds the end of a TypeScript type from its brackets alone, so that compiling needs no TypeScript.

import { CLOSING } from "./tag-end.js";

/** A comment, a string, or one character that matters. A `/*` or a quote matches alone if it is never closed. */
const TOKEN =
  /\/\/.*|\/\*(?:[\s\S]*?\*\/)?|"(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])*'|`[^`]*`|[()[\]{};"'`]/g;
const UNCLOSED: Record<string, string | undefined> = { "/*": "*/", '"': '"', "'": "'", "`": "`" };

export interface TypeEnd {
  /** The offset of the first character that cannot belong to the type, or the length of the text. */
  end: number;
  /** What would close the innermost bracket, string or comment that is open there. */
  lacks?: string;
}

export function scanType(text: string): TypeEnd {
  const open: string[] = [];
  for (const { 0: token, index: end } of text.matchAll(TOKEN)) {
    if (UNCLOSED[token]) return { end, lacks: UNCLOSED[token] };
    if (token.length > 1 || (token === ";" && open.length > 0)) continue;
    const closing = CLOSING[token];
    if (closing && !text.startsWith("{{", end)) open.push(closing);
    else if (token === open.at(-1)) open.pop();
    else return { end, lacks: open.at(-1) };
  }
  return { end: text.length, lacks: open.at(-1) };
}

/** Finds the `}}` of a `#data` tag. The search ends at the next such tag, so a file of faulty ones takes linear time. */
export function closeAfterType(text: string, start: number): number | undefined {
  const next = /\{\{~?\s*#data/g;
  next.lastIndex = start;
  const { end, lacks } = scanType(text.slice(start, next.exec(text)?.index));
  return !lacks && text.startsWith("}}", start + end) ? start + end : undefined;
}
