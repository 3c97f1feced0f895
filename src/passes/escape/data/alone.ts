// A CSV value that is alone on its line is a row that the program has put together, and is not escaped.

import type { Statement } from "../../../ir/nodes.js";
import { isInsertion } from "../../../ir/usage.js";
import { mapChildren } from "../../../ir/walk.js";

/** Finds the outputs that share their line with no text and no other output of this file, on any branch. */
export function valuesAlone(body: Statement[]): Set<Statement> {
  const last = valuesAtEdge(body, "end");
  return new Set([...valuesAtEdge(body, "start")].filter((node) => last.has(node)));
}

/** Finds the outputs that have only blanks between them and the given edge of their line. */
function valuesAtEdge(root: Statement[], edge: "start" | "end"): Set<Statement> {
  const found = new Set<Statement>();

  /**
   * Reads a block from `edge` inwards. Takes whether the line is blank before it, and returns whether it is
   * after it.
   */
  function block(body: Statement[], isBlank: boolean): boolean {
    const nodes = edge === "start" ? body : body.toReversed();
    return nodes.reduce((isStillBlank, node) => statement(node, isStillBlank), isBlank);
  }

  function statement(node: Statement, isBlank: boolean): boolean {
    if (node.kind === "text") return text(node.text, isBlank);
    if (node.kind === "filter") return block(node.body, isBlank);
    if (node.kind === "output") {
      if (node.value.kind === "literal") return text(String(node.value.value ?? ""), isBlank);
      if (isBlank) found.add(node);
      return false;
    }
    const bodies = bodiesOf(node);
    // The tracker notices while rendering if another file prints on the same line.
    const ends = bodies.map((body) => block(body, isBlank || node.kind === "include"));
    if (isInsertion(node)) return true;
    return ends.every(Boolean) && (isBlank || (bodies.length > 0 && node.kind !== "while"));
  }

  function text(written: string, isBlank: boolean): boolean {
    const lines = written.split(/[\r\n]/);
    return (isBlank || lines.length > 1) && lines.at(edge === "start" ? -1 : 0)?.trim() === "";
  }

  block(root, true);
  return found;
}

/** Returns a statement's blocks. For `if`, `each` and `await`, these are the branches. */
function bodiesOf(node: Statement): Statement[][] {
  const bodies: Statement[][] = [];
  mapChildren(node, {
    expression: (value) => value,
    block(body) {
      bodies.push(body);
      return body;
    },
  });
  return bodies;
}
