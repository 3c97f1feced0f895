import { classParts } from "../ir/classes.js";
import type { Use } from "../ir/functions.js";
import type { Expression, NodeOf } from "../ir/nodes.js";
import { isComparison } from "../ir/operators.js";
import { forEachChild } from "../ir/walk.js";
import type { Guards } from "./guards.js";
import type { Role, Shape } from "./shape.js";
import { descend, either, latest, type Origin, UNKNOWN, type Value } from "./value.js";
import type { Variables } from "./variables.js";

/** The state of inferring one file. */
export interface Inference {
  data: Shape;
  guards: Guards;
  variables: Variables;
}

/** Follows the data through an expression, and notes on the way what it is used as. */
export function trace(node: Expression, inference: Inference): Value {
  const { guards, variables } = inference;
  const guardedBy = (test: Value, branch: Expression) =>
    guards.during(() => {
      guards.assume(test);
      return guards.carry(trace(branch, inference));
    });

  switch (node.kind) {
    case "data":
      return { ...UNKNOWN, origins: [{ shape: inference.data, excused: 0 }] };
    case "literal":
      return { ...UNKNOWN, type: typeof node.value === "number" ? "number" : "text" };
    case "read":
      return variables.get(node.variable);
    case "assign":
      variables.set(node.variable, trace(node.value, inference));
      return variables.get(node.variable);
    case "member":
      return traceMember(node, inference);
    case "list": {
      const items = node.items.map((item) => trace(item, inference));
      for (const item of items) mention(item);
      return { ...UNKNOWN, items: items.reduce(either, UNKNOWN).origins };
    }
    case "comprehension": {
      variables.set(node.item, itemsOf(trace(node.items, inference), node.item.name, inference));
      const test = node.test ? trace(node.test, inference) : UNKNOWN;
      const value = guardedBy(test, node.value);
      mention(value);
      return { ...UNKNOWN, items: value.origins, innerItems: value.items };
    }
    case "record": {
      const members = new Map<string, Origin[]>();
      for (const [key, entry] of node.entries) {
        const value = trace(entry, inference);
        mention(value);
        members.set(key, value.origins);
      }
      return { ...UNKNOWN, members };
    }
    case "call":
      return traceCall(node, inference);
    case "host":
      for (const argument of node.args) demand(trace(argument, inference), undefined, inference);
      return UNKNOWN;
    case "unary": {
      const operand = trace(node.operand, inference);
      return node.operator === "!" ? asCondition(operand) : { ...UNKNOWN, type: "number" };
    }
    case "binary": {
      const operands = either(trace(node.left, inference), trace(node.right, inference));
      return isComparison(node.operator)
        ? { ...UNKNOWN, type: "text", compared: operands.compared }
        : { ...UNKNOWN, type: "number" };
    }
    case "logical": {
      const left = trace(node.left, inference);
      if (node.operator !== "??") return either(left, guardedBy(left, node.right));
      const right = trace(node.right, inference);
      return { ...either(excuse(left), right), type: right.type };
    }
    case "conditional": {
      const test = asCondition(trace(node.test, inference));
      return either(guardedBy(test, node.consequent), guardedBy(test, node.alternate));
    }
    case "sequence":
      return node.steps.reduce((_, step) => trace(step, inference), UNKNOWN);
    case "fragment":
      return UNKNOWN;
    default:
      forEachChild(node, (child) => trace(child as Expression, inference));
      return { ...UNKNOWN, type: "text" };
  }
}

/** The value must be there, unless it is guarded, and fit for `role`. */
export function demand(value: Value, role: Role | undefined, { guards }: Inference): void {
  for (const origin of value.origins) guards.demand(origin, role);
  if (role === "number" || role === "number or time") {
    for (const term of value.terms) guards.demand(term, "number");
  }
}

/** The value is used, but nothing is known of how. */
export function mention({ origins }: Value): void {
  for (const { shape } of origins) shape.use();
}

/** What a loop over `list` visits. */
export function itemsOf(list: Value, name: string | undefined, inference: Inference): Value {
  demand(list, "list", inference);
  const items = descend(list, (shape) => shape.anyItem(name)).origins;
  return { ...UNKNOWN, origins: latest(items, list.items), items: list.innerItems ?? [] };
}

function excuse(value: Value): Value {
  for (const { shape } of value.origins) {
    shape.use();
    shape.tested = true;
  }
  return { ...value, origins: value.origins.map(({ shape }) => ({ shape, excused: shape.depth })) };
}

function asCondition(value: Value): Value {
  const shapes = excuse(value).origins.map(({ shape }) => shape);
  return { ...UNKNOWN, tested: latest(value.tested, shapes), compared: value.compared };
}

function traceMember({ object, key }: NodeOf<"member">, inference: Inference): Value {
  const owner = trace(object, inference);
  // The items of a written list may differ in kind, so only a computed list passes a use on to all of them.
  const isComputed = object.kind === "call" || object.kind === "comprehension";
  if (isComputed && owner.origins.length === 0 && key.kind === "literal" && typeof key.value === "number")
    return itemsOf(owner, undefined, inference);
  if (key.kind === "literal") {
    const name = String(key.value);
    const written = owner.members?.get(name);
    if (written) return { ...UNKNOWN, origins: written };
    const isIndex = object.kind !== "data" && /^\d+$/.test(name);
    return descend(owner, (shape) => (isIndex ? shape.position(name) : shape.member(name)));
  }
  demand(trace(key, inference), undefined, inference);
  return descend(owner, (shape) => {
    shape.addRole("lookup");
    return shape.anyItem();
  });
}

function traceCall({ callee, args }: NodeOf<"call">, inference: Inference): Value {
  const { takes = [], returns } = callee;
  const useAt = (index: number) => takes[index] ?? takes.at(-1) ?? "any";
  const values = args.map((argument, index) =>
    useAt(index) === "attributes" ? traceAttributes(argument, inference) : trace(argument, inference),
  );
  const isNumber = returns === "number" || returns === "numeric";
  const type = isNumber ? "number" : returns === "any" || returns === "list" ? undefined : "text";
  let result: Value = { ...UNKNOWN, type };
  values.forEach((value, index) => {
    result = take(value, useAt(index), values[1 - index] ?? UNKNOWN, result, inference);
  });
  return result;
}

/** Notes the uses of the entries that the template writes out. Any of them may be missing. */
function traceAttributes(object: Expression, inference: Inference): Value {
  if (object.kind !== "record") return trace(object, inference);
  for (const [name, value] of object.entries) {
    if (name !== "class") demand(excuse(trace(value, inference)), "text", inference);
    else for (const part of classParts(value)) trace(part, inference);
  }
  return UNKNOWN;
}

/** Notes the use of one argument, and returns the call's result with what that adds to it. */
function take(value: Value, use: Use, other: Value, result: Value, inference: Inference): Value {
  const shapes = () => value.origins.map(({ shape }) => shape);
  switch (use) {
    case "condition":
      return asCondition(value);
    case "attributes":
      demand(excuse(value), "object", inference);
      return result;
    case "result":
      return value;
    case "present":
      demand(value, "present", inference);
      return value;
    case "sliced":
      demand(value, "sized", inference);
      return value;
    case "list":
      demand(itemsOf(value, undefined, inference), "text", inference);
      return result;
    case "numbers":
      demand(itemsOf(value, undefined, inference), "number", inference);
      return result;
    case "items":
    case "item":
    case "grouped": {
      const item = itemsOf(value, undefined, inference);
      if (use === "item") return item;
      return use === "items"
        ? { ...result, items: item.origins, innerItems: item.items }
        : { ...result, innerItems: item.origins };
    }
    case "addend": {
      demand(value, other.type === "number" && value.type !== "text" ? "number" : "text", inference);
      const types = [value.type, other.type];
      if (types.includes("text")) return { ...UNKNOWN, type: "text" };
      const terms = latest(result.terms, latest(value.terms, value.origins));
      return { ...UNKNOWN, terms, type: types.includes("number") ? "number" : undefined };
    }
    case "bounded":
    case "ordered":
      demand(
        value,
        use === "bounded" ? "number" : other.type === "number" ? "number or time" : "text",
        inference,
      );
      return { ...result, compared: latest(result.compared, shapes()) };
    case "equated":
      // Two values from the data may be objects, which equal themselves.
      demand(value, other.type && "text", inference);
      return { ...result, compared: latest(result.compared, shapes()) };
    default:
      demand(value, use === "any" ? undefined : use === "string" ? "text" : use, inference);
      return result;
  }
}
