// A CSV value that is alone on its line is a row that the program has put together, and is not escaped.

import type { Statement } from "../../../ir/nodes.js";
import { mapChildren } from "../../../ir/walk.js";

/** The outputs that share their line with no text and no other output of this file, whichever way a render takes. */
export function valuesAlone(body: Statement[]): Set<Statement> {
  const last = valuesAtEdge(body, "end");
  return new Set([...valuesAtEdge(body, "start")].filter((node) => last.has(node)));
}

/** The outputs with only blanks between them and one edge of their line. */
function valuesAtEdge(root: Statement[], edge: "start" | "end"): Set<Statement> {
  const found = new Set<Statement>();

  /** Reads from `edge` inwards. `isClear` says that the line is blank so far, and the result says it of the end. */
  function block(body: Statement[], isClear: boolean): boolean {
    const nodes = edge === "start" ? body : body.toReversed();
    return nodes.reduce((isStillClear, node) => statement(node, isStillClear), isClear);
  }

  function statement(node: Statement, isClear: boolean): boolean {
    if (node.kind === "text") return text(node.text, isClear);
    if (node.kind === "filter") return block(node.body, isClear);
    if (node.kind === "output") {
      if (node.value.kind === "literal") return text(String(node.value.value ?? ""), isClear);
      if (isClear) found.add(node);
      return false;
    }
    const bodies = bodiesOf(node);
    // What another file prints on the line is for the tracker to notice.
    const ends = bodies.map((body) => block(body, isClear || node.kind === "include"));
    if (node.kind === "include" || node.kind === "slot") return true;
    return ends.every(Boolean) && (isClear || (bodies.length > 0 && node.kind !== "while"));
  }

  function text(written: string, isClear: boolean): boolean {
    const lines = written.split(/[\r\n]/);
    return (isClear || lines.length > 1) && lines.at(edge === "start" ? -1 : 0)?.trim() === "";
  }

  block(root, true);
  return found;
}

/** A statement's own blocks. Those of `if`, `each` and `await` are the ways that a render can take. */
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
