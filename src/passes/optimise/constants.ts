import { createBudget, withBudget } from "../../../runtime/limits/budget.js";
import { member } from "../../../runtime/values/member.js";
import { literal } from "../../ir/build.js";
import type { Expression, Primitive } from "../../ir/nodes.js";
import { BINARY, UNARY } from "../../ir/operators.js";

/**
 * A folded call may take this many steps and build a text of this length. A larger one is left to the render.
 */
const MAX_STEPS = 2048;
const MAX_LENGTH = 4096;

const isPrimitive = (value: unknown): value is Primitive =>
  value == null || typeof value === "string" || typeof value === "number" || typeof value === "boolean";

const lengthOf = (value: unknown) => (typeof value === "string" ? value.length : 0);

/** Computes at compile time what does not depend on the render. */
export class Constants {
  /**
   * Holds the values of constant lists and objects. Their code stays, but what is computed from them can be
   * folded.
   */
  readonly #objects = new Map<Expression, unknown>();
  /** Folding may still make the template this many characters longer. */
  #allowance: number;
  /** All further folding may take this many steps, so that its time stays proportional to the source. */
  #steps: number;
  readonly #maxLength: number;

  constructor(sourceLength: number, outputLimit = Infinity) {
    this.#allowance = 16 * MAX_LENGTH + 2 * sourceLength;
    this.#steps = 16 * MAX_STEPS + sourceLength;
    this.#maxLength = Math.min(MAX_LENGTH, outputLimit);
  }

  /**
   * Takes the length of one more copy of a constant from the allowance. Returns false if too little is left.
   */
  reserveCopy(value: unknown, replacedLength = 0): boolean {
    const growth = Math.max(0, lengthOf(value) - replacedLength);
    if (growth > this.#allowance) return false;
    this.#allowance -= growth;
    return true;
  }

  /** Returns the literal that `node` evaluates to, or else `node`. Its operands must be folded already. */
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
      // The call is an error only if a render reaches it, and the render then reports its position.
      return node;
    } finally {
      this.#steps -= budget.limits.steps - Math.max(0, budget.steps);
    }
    if (isPrimitive(result)) return this.reserveCopy(result, length) ? literal(result) : node;
    this.#objects.set(node, result);
    return node;
  }
}
