import type * as ir from "../../../../ir/nodes.js";
import type { BinaryOperator, Expression, ExpressionOf } from "../../ast.js";
import { withoutParentheses } from "../../walk.js";
import { checkLogic } from "../habits.js";
import type { Lowering } from "../lowering.js";
import { OPERATORS } from "../operators.js";
import { errorSpan } from "../spans.js";

const isLogical = (operator: BinaryOperator) => operator === "&&" || operator === "||";

/** Walks down the left side in a loop, because a chain of operators may be far longer than the stack is deep. */
export function lowerBinary(
  last: ExpressionOf<"binary">,
  lowering: Lowering,
  mayBeMissing: boolean,
): ir.Expression {
  const chain: { node: ExpressionOf<"binary">; isTested: boolean }[] = [];
  let first: Expression = last;
  let leftMayBeMissing = mayBeMissing;
  for (; first.kind === "binary"; first = withoutParentheses(first.left)) {
    chain.push({ node: first, isTested: leftMayBeMissing });
    leftMayBeMissing = isLogical(first.operator) || first.operator === "??";
  }
  const { start } = first.span;
  return chain.reduceRight(
    (left, { node, isTested }) => {
      const { operator } = node;
      const span = { start, end: errorSpan(node.right).end };
      const right = lowering.expression(node.right, isLogical(operator) || (operator === "??" && isTested));
      if (isLogical(operator) && !isTested) checkLogic(node, right, span, lowering.source);
      return OPERATORS[operator](left, right, span);
    },
    lowering.expression(first, leftMayBeMissing),
  );
}
