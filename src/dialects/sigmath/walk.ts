import type { Expression, Node, Tag } from "./ast.js";

const isNode = (value: unknown): value is Node => (value as Node | undefined)?.kind !== undefined;

/** Returns the nodes directly below a node, in source order. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const value of Object.values(node)) {
    if (typeof value !== "object") continue;
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item);
  }
  return children;
}

/**
 * Visits each node before its children, in source order. `children` can narrow the walk.
 * It does not recurse, because a long sum is a very deep tree.
 */
export function walk(root: Node, visit: (node: Node) => void, children = childrenOf): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    const below = children(node);
    for (let index = below.length - 1; index >= 0; index--) pending.push(below[index] as Node);
  }
}

/** Returns the branches of a block, or the statements of a branch or template. */
export function statementsOf(node: Node): Node[] {
  const { branches, body } = node as { branches?: Node[]; body?: Node[] };
  return branches ?? body ?? [];
}

export function withoutParentheses(node: Expression): Expression {
  return node.kind === "parenthesized" ? withoutParentheses(node.expression) : node;
}

export const isTag = <Given extends Node>(node: Given): node is Given & Tag => "closed" in node;
