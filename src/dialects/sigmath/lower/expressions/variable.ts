import { context, member } from "../../../../ir/build.js";
import type * as ir from "../../../../ir/nodes.js";
import type { ExpressionOf } from "../../ast.js";
import { narrowed } from "../conversions.js";
import type { Lowering } from "../lowering.js";

export function lowerVariable(
  { name, span }: ExpressionOf<"variable">,
  lowering: Lowering,
  mayBeMissing: boolean,
): ir.Expression {
  const { variables } = lowering;
  const value = lowering.required(variables.read(name, span), span, mayBeMissing);
  return variables.isCalculated(name) ? narrowed(value, span) : value;
}

export function lowerShared(
  { name, span }: ExpressionOf<"shared">,
  lowering: Lowering,
  mayBeMissing: boolean,
): ir.Expression {
  return lowering.required(member(member(context, "shared"), name.slice(2), span), span, mayBeMissing);
}
