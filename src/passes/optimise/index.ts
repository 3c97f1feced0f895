// Folds constants, drops what cannot run, and uses known types to spare checks and escaping.
// The interpreter runs without it, which is what makes comparing the two a test of it.

import { text } from "../../ir/build.js";
import { flatMap } from "../../ir/lists.js";
import type { Branch, NodeOf, Statement } from "../../ir/nodes.js";
import { boundBy, surveyVariables } from "../../ir/usage.js";
import { mapChildren, withBranch, withBranches, withFilter } from "../../ir/walk.js";
import { Constants } from "./constants.js";
import { Simplifier } from "./expressions.js";
import { Facts } from "./facts.js";
import { prune } from "./prune.js";
import { joinTexts } from "./texts.js";

export function optimise(body: Statement[], sourceLength: number, outputLimit?: number): Statement[] {
  const usages = surveyVariables(body);
  const facts = new Facts(usages);
  const simplifier = new Simplifier(facts, new Constants(sourceLength, outputLimit), block);
  const { expression } = simplifier;

  function block(nodes: Statement[]): Statement[] {
    return joinTexts(flatMap(nodes, statement));
  }

  function statement(node: Statement): Statement | Statement[] {
    for (const variable of boundBy(node)) facts.learn(variable, { type: "any" });
    switch (node.kind) {
      case "output":
        return printed(mapChildren(node, simplifier));
      case "effect":
        return mapChildren(node, simplifier);
      case "text":
        return node;
      case "if":
        return choice(node);
      case "while":
        return facts.repeatedly(() => {
          const test = expression(node.test);
          const rounds = facts.maybe(() => block(node.body));
          return { ...node, test, body: rounds, update: node.update && expression(node.update) };
        });
      case "filter": {
        const filtered = block(node.body);
        facts.learn(node.text, { type: "string" });
        return withFilter(node, filtered, expression(node.result));
      }
      default:
        // The blocks of loops, fills, fallbacks and waits. A missing file's data is never computed.
        return mapChildren(node, {
          expression: node.kind === "include" ? (value) => facts.maybe(() => expression(value)) : expression,
          block: (nodes) => facts.repeatedly(() => block(nodes)),
        });
    }
  }

  function choice(node: NodeOf<"if">): Statement | Statement[] {
    const branches: Branch[] = [];
    const remaining = (): Statement[] => {
      for (const branch of node.branches) {
        const test = expression(branch.test);
        if (test.kind !== "literal")
          branches.push(
            withBranch(
              branch,
              test,
              facts.maybe(() => block(branch.body)),
            ),
          );
        else if (test.value) return block(branch.body);
      }
      return block(node.otherwise);
    };
    const otherwise = facts.maybe(remaining);
    return branches.length > 0 ? withBranches(node, branches, otherwise) : otherwise;
  }

  const assigns = [...usages.values()].some(({ confined, reads }) => !confined || reads === 0);
  return assigns ? prune(block(body)) : block(body);
}

/** Constant output is text, which the emitter joins with its neighbours. */
function printed(node: NodeOf<"output">): Statement | Statement[] {
  const { value, span, charged } = node;
  if (charged || value.kind !== "literal") return node;
  return value.value === "" ? [] : text(value.value as string, span);
}
