import { unary } from "../../../../ir/build.js";
import type * as ir from "../../../../ir/nodes.js";
import type { ExpressionOf } from "../../ast.js";
import type { Lowering } from "../lowering.js";
import { negate } from "../operators.js";
import { errorSpan } from "../spans.js";

export function lowerUnary(node: ExpressionOf<"unary">, lowering: Lowering): ir.Expression {
  return node.operator === "!"
    ? unary("!", lowering.condition(node.operand))
    : negate(lowering.expression(node.operand), errorSpan(node));
}
