// The optimiser folds constants, drops what cannot run, and uses known types to leave out checks and
// escaping. The interpreter runs without it, so comparing the interpreter with compiled code tests it.

import { text, when } from "../../ir/build.js";
import { flatMap } from "../../ir/lists.js";
import type { Branch, Expression, NodeOf, Statement } from "../../ir/nodes.js";
import { boundBy, variableUsages } from "../../ir/usage.js";
import { mapChildren, withBranch, withBranches, withFilter } from "../../ir/walk.js";
import { Constants } from "./constants.js";
import { Simplifier } from "./expressions.js";
import { Facts } from "./facts.js";
import { prune } from "./prune.js";
import { joinTexts } from "./texts.js";

export function optimise(body: Statement[], sourceLength: number, outputLimit?: number): Statement[] {
  const usages = variableUsages(body);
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
        return constantAsText(mapChildren(node, simplifier));
      case "effect":
        return mapChildren(node, simplifier);
      case "text":
        return node;
      case "if":
        return ifStatement(node);
      case "while":
        return facts.repeatedly(() => {
          const test = expression(node.test);
          const loopBody = facts.optionally(() => block(node.body));
          return { ...node, test, body: loopBody, update: node.update && expression(node.update) };
        });
      case "filter": {
        const filtered = block(node.body);
        facts.learn(node.text, { type: "string" });
        return withFilter(node, filtered, expression(node.result));
      }
      default:
        // The remaining blocks may run repeatedly or later. An include's data is not computed if its file is
        // missing.
        return mapChildren(node, {
          expression:
            node.kind === "include" ? (value) => facts.optionally(() => expression(value)) : expression,
          block: (nodes) => facts.repeatedly(() => block(nodes)),
        });
    }
  }

  function ifStatement(node: NodeOf<"if">): Statement | Statement[] {
    const branches: Branch[] = [];
    const remaining = (): Statement[] => {
      for (const branch of node.branches) {
        const test = expression(branch.test);
        if (test.kind !== "literal")
          branches.push(
            withBranch(
              branch,
              test,
              facts.optionally(() => block(branch.body)),
            ),
          );
        else if (test.value) return block(branch.body);
      }
      return block(node.otherwise);
    };
    const otherwise = facts.optionally(remaining);
    return branches.length > 0 ? withBranches(node, branches, otherwise) : otherwise;
  }

  const assigns = [...usages.values()].some(({ isBlockScoped, reads }) => !isBlockScoped || reads === 0);
  return assigns ? prune(block(body)) : block(body);
}

/** Turns constant output, and a list such as `"a" + (on ? " b" : "")`, into text, which is then joined with its neighbours. */
function constantAsText(node: NodeOf<"output">): Statement | Statement[] {
  const { value, span, charged } = node;
  if (charged) return node;
  const print = (part: Expression): Statement[] => {
    if (part.kind === "conditional")
      return [when(part.test, print(part.consequent), print(part.alternate), span)];
    const constant = (part as NodeOf<"literal">).value as string;
    return constant === "" ? [] : [text(constant, span)];
  };
  if (value.kind === "literal") return print(value);
  return value.kind === "concat" && value.parts.every(isConstantOrChoice)
    ? flatMap(value.parts, print)
    : node;
}

function isConstantOrChoice(node: Expression): boolean {
  const choices = node.kind === "conditional" ? [node.consequent, node.alternate] : [node];
  return choices.every(({ kind }) => kind === "literal");
}
