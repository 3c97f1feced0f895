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
    const operands = operandsOf(node);
    if (operands === undefined) return node;
    for (const operand of operands)
      if (operand.kind !== "literal" && !this.#objects.has(operand)) return node;
    return this.#compute(node, operands);
  }

  #compute(node: Expression, operands: Expression[]): Expression {
    const values = operands.map((operand) =>
      operand.kind === "literal" ? operand.value : this.#objects.get(operand),
    );
    const length = values.reduce<number>((sum, value) => sum + lengthOf(value), 0);
    if (length > MAX_LENGTH) return node;

    const budget = createBudget(Math.min(MAX_STEPS, this.#steps), this.#maxLength, 1);
    let result: unknown;
    try {
      result = withBudget(budget, () => evaluate(node, values));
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

/** Returns the operands of a node whose value depends on nothing else, and undefined for any other node. */
function operandsOf(node: Expression): Expression[] | undefined {
  switch (node.kind) {
    case "call":
      return node.callee.pure ? node.args : undefined;
    case "once":
      return [node.value];
    case "list":
      return node.items;
    case "member":
      return [node.object, node.key];
    case "unary":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    default:
      return undefined;
  }
}

function evaluate(node: Expression, values: unknown[]): unknown {
  const [first, second] = values;
  switch (node.kind) {
    case "call":
      return node.callee.run(...values);
    case "list":
      return values;
    case "member":
      return member(first, second);
    case "unary":
      return UNARY[node.operator](first);
    case "binary":
      return BINARY[node.operator](first, second);
    default:
      return first;
  }
}
