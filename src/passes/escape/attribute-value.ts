// Some changes, such as adding quotes, apply to an attribute's value as a whole. These functions look ahead
// to its end.

import { text } from "../../ir/build.js";
import type { NodeOf, Statement } from "../../ir/nodes.js";
import { mapChildren } from "../../ir/walk.js";
import { printAttributes } from "./attributes/from-data.js";
import type { State } from "./state.js";

/** Holds the statements of a block that are still to be read. The next one is last. */
export type Pending = Statement[];

export function putBack(pending: Pending, statements: Statement[]): void {
  for (const node of statements.toReversed()) pending.push(node);
}

export function splitText(node: NodeOf<"text">, index: number): [NodeOf<"text">, NodeOf<"text">] {
  return [
    { ...node, text: node.text.slice(0, index) },
    { ...node, text: node.text.slice(index) },
  ];
}

const KINDS_THAT_STAY_INSIDE = new Set<Statement["kind"]>([
  "output",
  "effect",
  "if",
  "each",
  "while",
  "filter",
]);

/** Checks that nothing in a statement can end the attribute's value or jump out of it. */
function staysInside(node: Statement, end: RegExp): boolean {
  if (node.kind === "text") return !end.test(node.text);
  if (node.kind === "output" && node.value.kind === "call" && node.value.callee === printAttributes)
    return false;
  let stays = KINDS_THAT_STAY_INSIDE.has(node.kind);
  mapChildren(node, {
    expression: (value) => value,
    block(body) {
      stays &&= body.every((child) => staysInside(child, end));
      return body;
    },
  });
  return stays;
}

/** Takes from `pending` the statements that are certain to be part of the attribute's value. */
export function takeValue(pending: Pending, end: RegExp, endInBlock = end): Statement[] {
  const parts: Statement[] = [];
  for (let node = pending.at(-1); node; node = pending.at(-1)) {
    if (node.kind === "text") {
      const index = node.text.search(end);
      if (index > 0) {
        const [head, rest] = splitText(node, index);
        parts.push(head);
        pending[pending.length - 1] = rest;
      }
      if (index >= 0) break;
    } else if (!staysInside(node, endInBlock)) {
      break;
    }
    parts.push(node);
    pending.pop();
  }
  return parts;
}

/**
 * Puts quotes around the unquoted value that comes next, unless it is constant. Returns the closing quote.
 */
export function addQuotes(pending: Pending, xml: boolean): Statement | undefined {
  const next = pending.at(-1) as Statement;
  if (next.kind === "text" && /^["']/.test(next.text)) return undefined;
  const parts = takeValue(pending, xml ? /\s|\/?>/ : /[\t\n\f\r >]/, /[\t\n\f\r >"']/);
  if (parts.every(({ kind }) => kind === "text" || kind === "effect")) {
    putBack(pending, parts);
    return undefined;
  }
  const escaped = parts.map((node) =>
    node.kind === "text" ? { ...node, text: node.text.replaceAll('"', "&quot;") } : node,
  );
  const closer = text('"', next.span);
  putBack(pending, [text('"', next.span), ...escaped, closer]);
  return closer;
}

export function afterAddedQuote(state: State): State {
  return { ...state, mode: "afterAddedQuote" };
}
