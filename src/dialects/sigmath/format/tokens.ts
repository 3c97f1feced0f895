// Splits a tag into the pieces between which spaces may stand. The tree decides, so the formatter cannot read a tag
// differently from the parser.

import type { Span } from "../../../diagnostics/problem.js";
import type { Node, Tag } from "../ast.js";
import { isSpace } from "../parse/characters.js";
import { childrenOf, walk } from "../walk.js";

export interface Token extends Span {
  text: string;
  /** The kind of the node that holds this token directly. The braces of a tag have the kind `start` or `end`. */
  kind: string;
}

/** What stands between the children of a node: a keyword, a tag's name, a bracket, a separator or an operator. */
const PUNCTUATION = /[#/]?[a-z][\w-]*|[()[\]{},:]|[^\s\w()[\]{},:]+/g;
const IMPORT_TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\/.*|[{},;:]|[^\s{},;:"'/]+|\S/g;

/** These nodes have punctuation even when they have no children. */
const BRACKETED = new Set(["list", "object"]);

export function tokensOf(tag: Tag, text: string): Token[] {
  const tokens: Token[] = [];
  const add = (kind: string, start: number, end: number) => {
    while (isSpace(text[start])) start++;
    while (isSpace(text[end - 1])) end--;
    tokens.push({ kind, start, end, text: text.slice(start, end) });
  };
  const split = (kind: string, start: number, end: number, pattern: RegExp) => {
    for (const { 0: found, index } of text.slice(start, end).matchAll(pattern))
      add(kind, start + index, start + index + found.length);
  };

  const inside = {
    start: tag.span.start + (tag.trimsBefore ? 3 : 2),
    end: tag.span.end - (tag.trimsAfter ? 3 : 2),
  };
  add("start", tag.span.start, inside.start);
  add("end", inside.end, tag.span.end);
  walk(tag, (node: Node) => {
    const { kind } = node;
    let { start, end } = node === tag ? inside : node.span;
    const children = childrenOf(node);
    const isLeaf = node === tag ? kind === "comment" : children.length === 0 && !BRACKETED.has(kind);
    // A JavaScript comment may span lines, and is left as it is.
    if (kind === "declaration" && !text.slice(start, end).includes("/*"))
      split(kind, start, end, IMPORT_TOKEN);
    else if (isLeaf) add(kind, start, end);
    else {
      for (const { span } of children) {
        split(kind, start, span.start, PUNCTUATION);
        start = span.end;
      }
      split(kind, start, end, PUNCTUATION);
    }
  });
  return tokens.sort((a, b) => a.start - b.start);
}
