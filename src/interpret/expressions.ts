import type { Includable } from "../../runtime/output/includable.js";
import { member } from "../../runtime/values/member.js";
import { adoptPromise } from "../../runtime/values/promise.js";
import type { Expression, NodeOf } from "../ir/nodes.js";
import { BINARY, shortCircuits, UNARY } from "../ir/operators.js";
import { type Activation, type Render, Scope } from "./activation.js";
import { renderBody } from "./statements.js";

export function compute(node: Expression, activation: Activation): unknown {
  switch (node.kind) {
    case "literal":
      return node.value;
    case "read":
      return activation.scope.get(node.variable);
    case "assign":
      return activation.scope.set(node.variable, compute(node.value, activation));
    case "data":
      return activation.render.data;
    case "context":
      return activation.render.context;
    case "depth":
      return activation.render.depth;
    case "filled":
      return activation.render.fills?.has(node.name) ?? false;
    case "member":
      return member(compute(node.object, activation), compute(node.key, activation));
    case "property":
      return (compute(node.object, activation) as Record<string, unknown>)[node.name];
    case "list":
      return computeAll(node.items, activation);
    case "comprehension": {
      const results = [];
      for (const item of compute(node.items, activation) as unknown[]) {
        activation.scope.set(node.item, item);
        if (!node.test || compute(node.test, activation)) results.push(compute(node.value, activation));
      }
      return results;
    }
    case "record":
      return Object.fromEntries(node.entries.map(([key, value]) => [key, compute(value, activation)]));
    case "call":
      return node.callee.run(...computeAll(node.args, activation));
    case "host": {
      const receiver = node.receiver && compute(node.receiver, activation);
      const args = computeAll(node.args, activation);
      const callee = activation.render.file.host(node.callee);
      return adoptPromise(callee.apply(receiver, node.spread ? (args[0] as unknown[]) : args));
    }
    case "unary":
      return UNARY[node.operator](compute(node.operand, activation));
    case "binary":
      return BINARY[node.operator](compute(node.left, activation), compute(node.right, activation));
    case "logical": {
      const left = compute(node.left, activation);
      return shortCircuits(node.operator, left) ? left : compute(node.right, activation);
    }
    case "conditional":
      return compute(compute(node.test, activation) ? node.consequent : node.alternate, activation);
    case "sequence":
      return computeAll(node.steps, activation).at(-1);
    case "concat":
      return node.parts.reduce((text, part) => text + (compute(part, activation) as string), "");
    case "once": {
      const { constants } = activation.render.file;
      if (!constants.has(node)) constants.set(node, compute(node.value, activation));
      return constants.get(node);
    }
    case "fragment":
      return computeFragment(node, activation);
  }
}

function computeFragment(node: NodeOf<"fragment">, { render, scope: outer }: Activation): unknown {
  const run = (args: unknown[], render: Render) => {
    const scope = new Scope(outer, [...node.params, ...(node.locals ?? [])]);
    for (const [index, param] of node.params.entries()) scope.set(param, args[index]);
    return renderBody(node.body, render, scope);
  };
  if (!node.includable) return (...args: unknown[]) => run(args, render);
  return {
    string: (data, context, depth) => run([data], { ...render, context, depth }),
  } satisfies Includable;
}

function computeAll(nodes: Expression[], activation: Activation): unknown[] {
  const values = [];
  for (const node of nodes) values.push(compute(node, activation));
  return values;
}
