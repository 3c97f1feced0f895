// The interpreter walks the IR, and calls the same runtime functions as generated code does.

import { chargeOutput, nextDepth } from "../../runtime/limits/budget.js";
import type { Includable } from "../../runtime/output/includable.js";
import { missingFile } from "../../runtime/strings/path.js";
import { itemsOf, keysOf, needsStream } from "../../runtime/values/loop.js";
import type { NodeOf, Statement } from "../ir/nodes.js";
import { type Activation, type Render, Scope } from "./activation.js";
import { compute } from "./expressions.js";

/**
 * A jump is the statement that ended a block early. It is returned up to the loop or the function that it
 * leaves.
 */
type Jump = NodeOf<"break" | "continue" | "return"> | undefined;

export function renderFile(render: Render): string {
  return renderBody(render.file.body, render, new Scope());
}

export function renderBody(body: Statement[], render: Render, scope: Scope): string {
  const activation: Activation = { render, scope, out: "", span: { start: 0, end: 0 } };
  try {
    runBlock(body, activation);
  } catch (thrown) {
    throw render.file.locate(thrown, render.file.source.formatPosition(activation.span));
  }
  return activation.out;
}

function runBlock(body: Statement[], activation: Activation): Jump {
  for (const node of body) {
    activation.span = node.span;
    const jump = run(node, activation);
    if (jump) return jump;
  }
  return undefined;
}

function run(node: Statement, activation: Activation): Jump {
  switch (node.kind) {
    case "text":
      activation.out += node.text;
      return;
    case "output": {
      const text = compute(node.value, activation) as string;
      activation.out += node.charged ? chargeOutput(text) : text;
      return;
    }
    case "effect":
      compute(node.value, activation);
      return;
    case "if":
      for (const { test, body, span } of node.branches) {
        activation.span = span;
        if (compute(test, activation)) return runBlock(body, activation);
      }
      return runBlock(node.otherwise, activation);
    case "each":
      return runEach(node, activation);
    case "while":
      return runWhile(node, activation);
    case "break":
    case "continue":
    case "return":
      return node;
    case "include":
      return runInclude(node, activation);
    case "render": {
      const { context, depth } = activation.render;
      const template = compute(node.template, activation) as Includable;
      activation.out += template.string(compute(node.data, activation), context, nextDepth(depth));
      return;
    }
    case "slot": {
      const fill = activation.render.fills?.get(node.name);
      if (fill === undefined) return runBlock(node.otherwise, activation);
      activation.out += fill();
      return;
    }
    case "filter": {
      const before = activation.out;
      activation.out = "";
      runBlock(node.body, activation);
      activation.scope.set(node.text, activation.out);
      activation.span = node.span;
      activation.out = before + (compute(node.result, activation) as string);
      return;
    }
    case "await":
      return needsStream();
  }
}

const isTargetOf = (loop: NodeOf<"each" | "while">, jump: NonNullable<Jump>) =>
  jump.kind !== "return" && jump.label === loop.label;

function runEach(node: NodeOf<"each">, activation: Activation): Jump {
  const items = compute(node.items, activation);
  const keys = node.key && keysOf(items);
  let index = 0;
  for (const item of itemsOf(items)) {
    activation.scope.set(node.item, item);
    if (node.key) activation.scope.set(node.key, keys ? keys[index] : index);
    index++;
    const jump = runBlock(node.body, activation);
    if (jump && !isTargetOf(node, jump)) return jump;
    if (jump?.kind === "break") break;
    activation.span = node.span;
  }
  return index === 0 ? runBlock(node.otherwise, activation) : undefined;
}

function runWhile(node: NodeOf<"while">, activation: Activation): Jump {
  while (compute(node.test, activation)) {
    const jump = runBlock(node.body, activation);
    if (jump && !isTargetOf(node, jump)) return jump;
    if (jump?.kind === "break") break;
    activation.span = node.span;
    if (node.update) compute(node.update, activation);
  }
  return undefined;
}

function runInclude(node: NodeOf<"include">, activation: Activation): Jump {
  const { render, scope } = activation;
  const name = typeof node.path === "string" ? undefined : (compute(node.path.value, activation) as string);
  const file = name === undefined ? render.file.file(node) : render.file.findFile(node, name);
  if (file === undefined)
    return node.otherwise ? runBlock(node.otherwise, activation) : missingFile(name as string);

  const data = compute(node.data, activation);
  const fills =
    node.fills.length > 0
      ? new Map(node.fills.map(({ name, body }) => [name, () => renderBody(body, render, scope)]))
      : undefined;
  activation.out += renderFile({
    file,
    data,
    context: render.context,
    depth: nextDepth(render.depth),
    fills,
  });
  return undefined;
}
