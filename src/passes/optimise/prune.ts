import { sequence } from "../../ir/build.js";
import type { Expression, NodeOf, Statement } from "../../ir/nodes.js";
import { variableUsages } from "../../ir/usage.js";
import { rewrite } from "../../ir/walk.js";

/** Tells whether running a node can neither fail nor change anything. Even a pure call may fail. */
export function isInert({ kind }: Expression): boolean {
  return (
    kind === "literal" || kind === "read" || kind === "data" || kind === "context" || kind === "fragment"
  );
}

export function withoutInertSteps(node: NodeOf<"sequence">): Expression {
  const steps = node.steps.filter((step, index) => index === node.steps.length - 1 || !isInert(step));
  return steps.length === node.steps.length && steps.length > 1 ? node : sequence(steps);
}

/** Drops the assignments that nothing reads, which is what folding leaves behind. */
export function prune(body: Statement[]): Statement[] {
  const usages = variableUsages(body);
  if (![...usages.values()].some((usage) => usage.reads === 0)) return body;
  return rewrite(body, {
    expression(node) {
      if (node.kind === "assign") return usages.get(node.variable)?.reads ? node : node.value;
      return node.kind === "sequence" ? withoutInertSteps(node) : node;
    },
    statement(node) {
      if (node.kind === "each" && node.key && !usages.get(node.key)?.reads)
        return { ...node, key: undefined };
      return node.kind === "effect" && isInert(node.value) ? [] : node;
    },
  });
}
