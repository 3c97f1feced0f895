import type { BinaryOperator, LogicalOperator, UnaryOperator } from "./nodes.js";

// The interpreter and the constant folder use these tables to do what the operators of generated code do.
// Comparisons also take strings, which the casts to number do not affect.

export const UNARY = {
  "!": (operand) => !operand,
  "-": (operand) => -operand,
  "+": (operand) => +operand,
  "~": (operand) => ~operand,
} satisfies Record<UnaryOperator, (operand: number) => unknown> as Record<
  UnaryOperator,
  (operand: unknown) => number | boolean
>;

export const BINARY = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "&": (left, right) => left & right,
  "|": (left, right) => left | right,
  "^": (left, right) => left ^ right,
  "<<": (left, right) => left << right,
  ">>": (left, right) => left >> right,
  "===": (left, right) => left === right,
  "!==": (left, right) => left !== right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
} satisfies Record<BinaryOperator, (left: number, right: number) => unknown> as Record<
  BinaryOperator,
  (left: unknown, right: unknown) => number | boolean
>;

export function isComparison(operator: BinaryOperator): boolean {
  return /^[=!<>]=*$/.test(operator);
}

/** Tells whether the left operand is the result, so that the right one does not run. */
export function shortCircuits(operator: LogicalOperator, left: unknown): boolean {
  return operator === "&&" ? !left : operator === "||" ? !!left : left != null;
}
