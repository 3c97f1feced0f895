import { compareDigits } from "../../../../../runtime/sigmath/exact.js";
import { literal } from "../../../../ir/build.js";
import type * as ir from "../../../../ir/nodes.js";
import type { ExpressionOf } from "../../ast.js";
import { longLiteral } from "../conversions.js";
import { checkBackslashes } from "../habits.js";
import type { Lowering } from "../lowering.js";

export function lowerString(node: ExpressionOf<"string">, lowering: Lowering): ir.Expression {
  if (!lowering.inDateFormat) checkBackslashes(node, lowering.source);
  return literal(node.value);
}

export function lowerNumber({ digits, span }: ExpressionOf<"number">): ir.Expression {
  const value = Number(digits);
  const fitsDouble = value < Infinity && compareDigits(value, digits) === 0;
  return fitsDouble ? literal(value) : longLiteral(digits, span);
}
