// Walks the intermediate form, calling the same runtime functions as generated code does.

import { chargeOutput, nextDepth } from "../../runtime/limits/budget.js";
import { missingFile } from "../../runtime/strings/path.js";
import { itemsOf, keysOf, needsStream } from "../../runtime/values/loop.js";
import type { NodeOf, Statement } from "../ir/nodes.js";
import { type Activation, type Render, Scope } from "./activation.js";
import { compute } from "./expressions.js";

/** The statement that ended a block early, on its way to the loop or the function that it means. */
type Jump = NodeOf<"break" | "continue" | "return"> | undefined;

export function renderFile(render: Render): string {
  return renderBody(render.file.body, render, new Scope());
}

export function renderBody(body: Statement[], render: Render, scope: Scope): string {
  const active: Activation = { render, scope, out: "", place: { start: 0, end: 0 } };
  try {
    runBlock(body, active);
  } catch (thrown) {
    throw render.file.locate(thrown, render.file.source.place(active.place));
  }
  return active.out;
}

function runBlock(body: Statement[], active: Activation): Jump {
  for (const node of body) {
    active.place = node.span;
    const jump = run(node, active);
    if (jump) return jump;
  }
  return undefined;
}

function run(node: Statement, active: Activation): Jump {
  switch (node.kind) {
    case "text":
      active.out += node.text;
      return;
    case "output": {
      const text = compute(node.value, active) as string;
      active.out += node.charged ? chargeOutput(text) : text;
      return;
    }
    case "effect":
      compute(node.value, active);
      return;
    case "if":
      for (const { test, body, span } of node.branches) {
        active.place = span;
        if (compute(test, active)) return runBlock(body, active);
      }
      return runBlock(node.otherwise, active);
    case "each":
      return runEach(node, active);
    case "while":
      return runWhile(node, active);
    case "break":
    case "continue":
    case "return":
      return node;
    case "include":
      return runInclude(node, active);
    case "slot": {
      const fill = active.render.fills?.get(node.name);
      if (fill === undefined) return runBlock(node.otherwise, active);
      active.out += fill();
      return;
    }
    case "filter": {
      const before = active.out;
      active.out = "";
      runBlock(node.body, active);
      active.scope.set(node.text, active.out);
      active.place = node.span;
      active.out = before + (compute(node.result, active) as string);
      return;
    }
    case "await":
      return needsStream();
  }
}

const isFor = (loop: NodeOf<"each" | "while">, jump: NonNullable<Jump>) =>
  jump.kind !== "return" && jump.label === loop.label;

function runEach(node: NodeOf<"each">, active: Activation): Jump {
  const items = compute(node.items, active);
  const keys = node.key && keysOf(items);
  let index = 0;
  for (const item of itemsOf(items)) {
    active.scope.set(node.item, item);
    if (node.key) active.scope.set(node.key, keys ? keys[index] : index);
    index++;
    const jump = runBlock(node.body, active);
    if (jump && !isFor(node, jump)) return jump;
    if (jump?.kind === "break") break;
    active.place = node.span;
  }
  return index === 0 ? runBlock(node.otherwise, active) : undefined;
}

function runWhile(node: NodeOf<"while">, active: Activation): Jump {
  while (compute(node.test, active)) {
    const jump = runBlock(node.body, active);
    if (jump && !isFor(node, jump)) return jump;
    if (jump?.kind === "break") break;
    active.place = node.span;
    if (node.update) compute(node.update, active);
  }
  return undefined;
}

function runInclude(node: NodeOf<"include">, active: Activation): Jump {
  const { render, scope } = active;
  const name = typeof node.path === "string" ? undefined : (compute(node.path.value, active) as string);
  const file = name === undefined ? render.file.file(node) : render.file.findFile(node, name);
  if (file === undefined)
    return node.otherwise ? runBlock(node.otherwise, active) : missingFile(name as string);

  const data = compute(node.data, active);
  const fills =
    node.fills.length > 0
      ? new Map(node.fills.map(({ name, body }) => [name, () => renderBody(body, render, scope)]))
      : undefined;
  active.out += renderFile({ file, data, context: render.context, depth: nextDepth(render.depth), fills });
  return undefined;
}
