import { createBudget, withBudget } from "../../../runtime/limits/budget.js";
import { member } from "../../../runtime/values/member.js";
import { literal } from "../../ir/build.js";
import type { Expression, Primitive } from "../../ir/nodes.js";
import { BINARY, UNARY } from "../../ir/operators.js";

/** What one folded call may take and build. A larger one is left for the render, and its limits. */
const MAX_STEPS = 2048;
const MAX_LENGTH = 4096;

const isPrimitive = (value: unknown): value is Primitive =>
  value == null || typeof value === "string" || typeof value === "number" || typeof value === "boolean";

const lengthOf = (value: unknown) => (typeof value === "string" ? value.length : 0);

/** Computes at compile time what does not depend on the render. */
export class Constants {
  /** Lists and other objects stay as the code that makes them, but what is computed from them can fold. */
  readonly #objects = new Map<Expression, unknown>();
  /** By how many characters folding may still make the template longer. */
  #allowance: number;
  /** What all further calls may take together, so that folding stays in step with the source. */
  #steps: number;
  readonly #maxLength: number;

  constructor(sourceLength: number, outputLimit = Infinity) {
    this.#allowance = 16 * MAX_LENGTH + 2 * sourceLength;
    this.#steps = 16 * MAX_STEPS + sourceLength;
    this.#maxLength = Math.min(MAX_LENGTH, outputLimit);
  }

  /** Whether one more copy of a constant may be made. */
  affords(value: unknown, replacedLength = 0): boolean {
    const growth = Math.max(0, lengthOf(value) - replacedLength);
    if (growth > this.#allowance) return false;
    this.#allowance -= growth;
    return true;
  }

  /** The literal that `node` comes to, if it does. Its operands are folded already. */
  fold(node: Expression): Expression {
    switch (node.kind) {
      case "once":
        return this.#compute(node, [node.value], ([value]) => value);
      case "list":
        return this.#compute(node, node.items, (items) => items);
      case "member":
        return this.#compute(node, [node.object, node.key], ([object, key]) => member(object, key));
      case "unary":
        return this.#compute(node, [node.operand], ([operand]) => UNARY[node.operator](operand));
      case "binary":
        return this.#compute(node, [node.left, node.right], ([a, b]) => BINARY[node.operator](a, b));
      case "call":
        return node.callee.pure ? this.#compute(node, node.args, (args) => node.callee.run(...args)) : node;
      default:
        return node;
    }
  }

  #compute(node: Expression, operands: Expression[], compute: (values: unknown[]) => unknown): Expression {
    if (!operands.every((operand) => operand.kind === "literal" || this.#objects.has(operand))) return node;
    const values = operands.map((operand) =>
      operand.kind === "literal" ? operand.value : this.#objects.get(operand),
    );
    const length = values.reduce<number>((sum, value) => sum + lengthOf(value), 0);
    if (length > MAX_LENGTH) return node;

    const budget = createBudget(Math.min(MAX_STEPS, this.#steps), this.#maxLength, 1);
    let result: unknown;
    try {
      result = withBudget(budget, () => compute(values));
    } catch {
      // It is an error only if the render gets here, and then it has a place.
      return node;
    } finally {
      this.#steps -= budget.limits.steps - Math.max(0, budget.steps);
    }
    if (isPrimitive(result)) return this.affords(result, length) ? literal(result) : node;
    this.#objects.set(node, result);
    return node;
  }
}
