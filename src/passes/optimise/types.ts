import type { ValueType } from "../../ir/functions.js";
import type { Expression, Primitive } from "../../ir/nodes.js";
import { isComparison } from "../../ir/operators.js";

const NOT_PLAIN = /[^ -~]|[&<>"'\]]/;

export function admits(wanted: ValueType, actual: ValueType): boolean {
  return wanted === "any" || wanted === actual || (wanted === "string" && actual === "plain");
}

function either(first: ValueType, second: ValueType): ValueType {
  if (admits(first, second)) return first;
  return admits(second, first) ? second : "any";
}

function literalType(value: Primitive): ValueType {
  if (typeof value === "string") return NOT_PLAIN.test(value) ? "string" : "plain";
  if (typeof value === "number") return "number";
  return typeof value === "boolean" ? "boolean" : "any";
}

/** Knows the types of the expressions that the optimiser has finished. */
export class Types {
  readonly #known = new Map<Expression, ValueType>();

  /** Records the type of a read, which depends on the assignments before it. */
  note(node: Expression, type: ValueType): Expression {
    this.#known.set(node, type);
    return node;
  }

  of(node: Expression): ValueType {
    if (node.kind === "call") return node.callee.returns;
    if (node.kind === "literal") return literalType(node.value);
    if (node.kind === "read") return this.#known.get(node) ?? "any";
    const type = this.#known.get(node) ?? this.#derive(node);
    this.#known.set(node, type);
    return type;
  }

  #derive(node: Expression): ValueType {
    switch (node.kind) {
      case "assign":
      case "once":
        return this.of(node.value);
      case "list":
      case "comprehension":
        return "list";
      case "filled":
        return "boolean";
      case "unary":
        return node.operator === "!" ? "boolean" : "number";
      case "binary":
        return isComparison(node.operator) ? "boolean" : "number";
      case "logical":
        return either(this.of(node.left), this.of(node.right));
      case "conditional":
        return either(this.of(node.consequent), this.of(node.alternate));
      case "sequence":
        return this.of(node.steps.at(-1) as Expression);
      case "concat":
        return node.parts.every((part) => this.of(part) === "plain") ? "plain" : "string";
      default:
        return "any";
    }
  }
}
