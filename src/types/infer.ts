import { mergeObjects } from "../ir/common.js";
import type { NodeOf, Statement, Variable } from "../ir/nodes.js";
import { walk } from "../ir/walk.js";
import { capturedBlock } from "../passes/captures.js";
import { escapeUrlQuery, jsonUnlessRaw } from "../passes/escape/escapers.js";
import { demand, type Inference, itemsOf, mention, trace } from "./expressions.js";
import { Guards } from "./guards.js";
import { Shape } from "./shape.js";
import { descend, type Origin, UNKNOWN, type Value } from "./value.js";
import { type Assignments, Variables } from "./variables.js";

export interface FileBody {
  /** The IR before escaping. */
  lowered: Statement[];
  /** The IR after escaping. */
  body: Statement[];
  /** The data's keys that the file reads, if `lowered` does not show them. */
  inputs: string[] | undefined;
}

/** A part of a file's data that an include hands on. */
export interface Passed {
  include: NodeOf<"include">;
  /** The argument's name, or undefined if the included file gets the whole data. */
  name?: string;
  /**
   * The value is spread into the arguments. Those in `replaced` come after it, and those in `optional` before
   * it. Without `optional`, another spread may supply any of them.
   */
  spread?: { replaced: ReadonlySet<string>; optional?: ReadonlySet<string> };
  /** Finds the value's place within the argument, if that is a list or an object that the template made. */
  within?: (argument: Shape) => Shape | undefined;
  shape: Shape;
  /** Only some variants of the value are handed on. */
  inCase: boolean;
  /** The shapes that are required if the included file requires the argument. */
  needed: Shape[];
}

interface FileInference extends Inference {
  passed: Passed[];
  /** Whether an include names the file itself. */
  isRecursive(include: NodeOf<"include">): boolean;
  takesObjects: ReadonlySet<number>;
}

/** Infers what one file does with its data, without looking into the files that it includes. */
export function inferFile(
  file: FileBody,
  isRecursive: FileInference["isRecursive"],
): { data: Shape; passed: Passed[] } {
  const data = new Shape("data");
  const passed: Passed[] = [];
  if (file.inputs) inferNames(file, data, passed);
  else {
    const guards = new Guards();
    const variables = new Variables(guards);
    inferBlock(file.lowered, {
      data,
      guards,
      variables,
      passed,
      isRecursive,
      takesObjects: offsetsOfObjects(file),
    });
  }
  return { data, passed };
}

/** Returns where the values start that may be objects, because a script gets them as JSON or a URL as its query. */
export function offsetsOfObjects({ body }: FileBody): Set<number> {
  const offsets = new Set<number>();
  let offset = 0;
  walk(body, (node) => {
    if (node.kind === "output") offset = node.span.start;
    if (node.kind === "call" && (node.callee === jsonUnlessRaw || node.callee === escapeUrlQuery))
      offsets.add(offset);
  });
  return offsets;
}

/** For a language that keeps its variables in a table of its own, where any of them may be unset. */
function inferNames({ inputs = [], lowered }: FileBody, data: Shape, passed: Passed[]): void {
  for (const name of inputs) data.member(name).use();
  walk(lowered, (node) => {
    if (node.kind === "member" && node.object.kind === "data" && node.key.kind === "literal") {
      data.member(String(node.key.value)).use();
    }
    // A file that is handed the table itself reads the same data.
    if (node.kind === "include" && node.data.kind === "read")
      passed.push({ include: node, shape: data, inCase: false, needed: [] });
  });
}

function inferBlock(body: Statement[], inference: FileInference): void {
  for (const statement of body) inferStatement(statement, inference);
}

function inferStatement(node: Statement, inference: FileInference): void {
  const { variables } = inference;
  const perhaps = (body: Statement[], variable?: Variable, value = UNKNOWN) => {
    if (variable) variables.set(variable, value);
    variables.join([variables.branch(() => inferBlock(body, inference)), new Map()]);
  };

  switch (node.kind) {
    case "output":
      demand(
        trace(node.value, inference),
        inference.takesObjects.has(node.span.start) ? undefined : "text",
        inference,
      );
      break;
    case "effect": {
      const captured = node.value.kind === "assign" && capturedBlock(node.value.value);
      if (captured) inferBlock(captured.body, inference);
      trace(node.value, inference);
      break;
    }
    case "if":
      inferBranches(node, inference);
      break;
    case "each":
      perhaps(node.body, node.item, itemsOf(trace(node.items, inference), node.item.name, inference));
      perhaps(node.otherwise);
      break;
    case "await": {
      const promise = trace(node.promise, inference);
      demand(promise, undefined, inference);
      const result = descend(promise, (shape) => shape.result(node.value.name));
      perhaps(node.body, node.value, result);
      perhaps(node.rejected?.body ?? []);
      break;
    }
    case "include":
      if (typeof node.path !== "string") trace(node.path.value, inference);
      inferArguments(node, inference);
      for (const fill of node.fills) perhaps(fill.body);
      break;
    case "slot":
      perhaps(node.otherwise);
      break;
  }
}

function inferBranches({ branches, otherwise }: NodeOf<"if">, inference: FileInference): void {
  const { guards, variables } = inference;
  const assigned: Assignments[] = [];
  const spared: Set<Shape>[] = [];
  const inferBranch = (body: Statement[]) =>
    spared.push(guards.branch(() => assigned.push(variables.branch(() => inferBlock(body, inference)))));

  guards.during(() => {
    for (const { test, body } of branches) {
      guards.assume(trace(test, inference));
      inferBranch(body);
    }
    inferBranch(otherwise);
    variables.join(assigned);
  });

  // What every branch reads belongs to every variant.
  for (const shape of spared[0] ?? []) {
    if (spared.every((members) => members.has(shape))) guards.demand({ shape, excused: 0 });
  }
}

function inferArguments(include: NodeOf<"include">, inference: FileInference): void {
  const { data } = include;
  const isMerged = data.kind === "call" && data.callee === mergeObjects;
  if (!isMerged && data.kind !== "record") return;
  const parts = isMerged ? data.args : [data];
  const namesIn = (some: typeof parts) =>
    new Set(some.flatMap((part) => (part.kind === "record" ? part.entries.map(([name]) => name) : [])));
  const spreads = parts.filter((part) => part.kind !== "record").length;
  for (const [index, part] of parts.entries()) {
    if (part.kind === "record") {
      for (const [name, value] of part.entries) pass(include, { name }, trace(value, inference), inference);
    } else {
      const optional = spreads === 1 ? namesIn(parts.slice(0, index)) : undefined;
      const spread = { replaced: namesIn(parts.slice(index + 1)), optional };
      pass(include, { spread }, trace(part, inference), inference);
    }
  }
}

function pass(
  include: NodeOf<"include">,
  target: Pick<Passed, "name" | "spread">,
  value: Value,
  inference: FileInference,
): void {
  const { data, guards, passed } = inference;
  mention(value);
  // Members are declared in the order in which the file first names them, and a recursive include names them too.
  if (target.name !== undefined && inference.isRecursive(include)) data.member(target.name);
  const add = (origins: Origin[], within?: Passed["within"]) => {
    for (const origin of origins) {
      const { shape } = origin;
      const needed = guards.needed(origin);
      passed.push({ include, ...target, within, shape, inCase: guards.varies(shape), needed });
    }
  };
  add(value.origins);
  if (target.spread) return;
  add(value.items, (list) => list.item);
  add(value.innerItems ?? [], (list) => list.item?.item);
  for (const [key, origins] of value.members ?? []) add(origins, (object) => object.members.get(key));
}
