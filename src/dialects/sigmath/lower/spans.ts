import type { Span } from "../../../diagnostics/problem.js";
import type { Expression } from "../ast.js";

/** Returns what an error in an expression underlines. It leaves out outer parentheses and a final call's arguments. */
export function errorSpan(node: Expression): Span {
  let [first, last] = [node, node];
  while (first.kind === "binary" || first.kind === "parenthesized") {
    first = first.kind === "binary" ? first.left : first.expression;
  }
  while (last.kind === "binary" || last.kind === "parenthesized" || last.kind === "unary") {
    last = last.kind === "binary" ? last.right : last.kind === "unary" ? last.operand : last.expression;
  }
  return { start: first.span.start, end: (last.kind === "call" ? last.callee : last).span.end };
}
