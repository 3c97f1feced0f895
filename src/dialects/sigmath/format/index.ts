// The formatter. It changes only the spaces inside tags, and keeps every line break.

import type { Edit } from "../../../diagnostics/edit.js";
import type { Source } from "../../../diagnostics/source.js";
import type { Node } from "../ast.js";
import { reportFaults } from "../faults.js";
import { parse } from "../parse/index.js";
import { childrenOf, isTag, walk } from "../walk.js";
import { spaceBetween } from "./spacing.js";
import { type Token, tokensOf } from "./tokens.js";

export function format(source: Source): Edit[] {
  const { text } = source;
  const template = source.check(() => reportFaults(parse(text), source));
  const edits: Edit[] = [];
  const visit = (node: Node) => {
    if (!isTag(node)) return;
    const tokens = tokensOf(node, text);
    for (let index = 1; index < tokens.length; index++) {
      const [left, right] = [tokens[index - 1], tokens[index]] as [Token, Token];
      const gap = text.slice(left.end, right.start);
      const tidy = /[\r\n]/.test(gap) ? withoutTrailingSpaces(gap) : spaceBetween(left, right, node);
      if (tidy !== gap) edits.push({ span: { start: left.end, end: right.start }, text: tidy });
    }
  };
  walk(template, visit, (node) => (isTag(node) ? [] : childrenOf(node)));
  return edits;
}

function withoutTrailingSpaces(gap: string): string {
  const indent = Math.max(gap.lastIndexOf("\n"), gap.lastIndexOf("\r"));
  return gap.slice(0, indent).replace(/[^\r\n]/g, "") + gap.slice(indent);
}
