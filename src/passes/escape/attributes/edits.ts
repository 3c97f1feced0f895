import { text } from "../../../ir/build.js";
import type { Statement } from "../../../ir/nodes.js";
import { type Mapper, mapChildren } from "../../../ir/walk.js";
import type { Mark } from "./tags.js";

/** Inserts statements into a text. */
export interface Edit {
  at: Mark;
  statements: Statement[];
  /** The statements print a space before each attribute, so the template's space before them is dropped. */
  printsAttributes?: boolean;
}

export function applyEdits(body: Statement[], edits: Edit[]): Statement[] {
  const byText = new Map<Statement, Edit[]>();
  for (const edit of edits.toSorted((a, b) => a.at.offset - b.at.offset)) {
    const earlier = byText.get(edit.at.node);
    if (earlier) earlier.push(edit);
    else byText.set(edit.at.node, [edit]);
  }

  const mapper: Mapper = {
    expression: (node) => mapChildren(node, mapper),
    block(nodes) {
      const edited: Statement[] = [];
      for (const [index, node] of nodes.entries()) {
        if (node.kind !== "text") {
          edited.push(mapChildren(node, mapper));
          continue;
        }
        let from = 0;
        for (const { at, statements, printsAttributes } of byText.get(node) ?? []) {
          if (at.offset > from) edited.push(text(node.text.slice(from, at.offset), node.span));
          from = at.offset;
          const after = node.text ? node : nodes[index + 1];
          const next = after?.kind === "text" ? after.text.slice(from) : "";
          const needsSpace = printsAttributes && !isSeparated(dropLastSpace(edited), next);
          for (const statement of statements) edited.push(mapChildren(statement, mapper));
          if (needsSpace) edited.push(text(" ", node.span));
        }
        if (node.text.length > from) edited.push(text(node.text.slice(from), node.span));
      }
      return edited;
    },
  };
  return mapper.block(body);
}

/** Drops the space at the end of `body`, and returns the text before it. */
function dropLastSpace(body: Statement[]): string {
  const last = body.at(-1);
  if (last?.kind !== "text") return "";
  let end = last.text.length;
  while (/[\t\n\f\r ]/.test(last.text.charAt(end - 1))) end--;
  body[body.length - 1] = text(last.text.slice(0, end), last.span);
  return last.text.slice(0, end);
}

/** A slash would become part of an unquoted value, so it may only follow a quote or a name. */
function isSeparated(before: string, after: string): boolean {
  return (
    /^[\t\n\f\r >]/.test(after) || (after.startsWith("/") && /(?:["']|<[\w:-]+)$/.test(before.slice(-64)))
  );
}
