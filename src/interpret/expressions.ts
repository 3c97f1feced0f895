import { member } from "../../runtime/values/member.js";
import { adoptPromise } from "../../runtime/values/promise.js";
import type { Expression } from "../ir/nodes.js";
import { BINARY, shortCircuits, UNARY } from "../ir/operators.js";
import { type Activation, Scope } from "./activation.js";
import { renderBody } from "./statements.js";

export function compute(node: Expression, active: Activation): unknown {
  switch (node.kind) {
    case "literal":
      return node.value;
    case "read":
      return active.scope.get(node.variable);
    case "assign":
      return active.scope.set(node.variable, compute(node.value, active));
    case "data":
      return active.render.data;
    case "context":
      return active.render.context;
    case "member":
      return member(compute(node.object, active), compute(node.key, active));
    case "list":
      return computeAll(node.items, active);
    case "record":
      return Object.fromEntries(node.entries.map(([key, value]) => [key, compute(value, active)]));
    case "call":
      return node.callee.run(...computeAll(node.args, active));
    case "host": {
      const args = computeAll(node.args, active);
      const callee = active.render.file.host(node.callee);
      return adoptPromise(callee(...(node.spread ? (args[0] as unknown[]) : args)));
    }
    case "unary":
      return UNARY[node.operator](compute(node.operand, active));
    case "binary":
      return BINARY[node.operator](compute(node.left, active), compute(node.right, active));
    case "logical": {
      const left = compute(node.left, active);
      return shortCircuits(node.operator, left) ? left : compute(node.right, active);
    }
    case "conditional":
      return compute(compute(node.test, active) ? node.consequent : node.alternate, active);
    case "sequence":
      return computeAll(node.steps, active).at(-1);
    case "concat":
      return node.parts.reduce((text, part) => text + (compute(part, active) as string), "");
    case "once": {
      const { constants } = active.render.file;
      if (!constants.has(node)) constants.set(node, compute(node.value, active));
      return constants.get(node);
    }
    case "fragment":
      return (...args: unknown[]) => {
        const scope = new Scope(active.scope, [...node.params, ...(node.locals ?? [])]);
        for (const [index, param] of node.params.entries()) scope.set(param, args[index]);
        return renderBody(node.body, active.render, scope);
      };
  }
}

function computeAll(nodes: Expression[], active: Activation): unknown[] {
  const values = [];
  for (const node of nodes) values.push(compute(node, active));
  return values;
}
