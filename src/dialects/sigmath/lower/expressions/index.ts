import { misplacedLambda } from "../../../../diagnostics/catalogue/sigmath.js";
import { list, literal } from "../../../../ir/build.js";
import type * as ir from "../../../../ir/nodes.js";
import type { Expression, ExpressionOf } from "../../ast.js";
import type { Lowering } from "../lowering.js";
import { lowerBinary } from "./binary.js";
import { lowerCall } from "./call.js";
import { lowerNumber, lowerString } from "./literals.js";
import { lowerMember } from "./member.js";
import { lowerEntries } from "./object.js";
import { lowerUnary } from "./unary.js";
import { lowerShared, lowerVariable } from "./variable.js";

export type LowerExpression<Node = Expression> = (
  node: Node,
  lowering: Lowering,
  mayBeMissing: boolean,
) => ir.Expression;

export const EXPRESSIONS: { [Kind in Expression["kind"]]: LowerExpression<ExpressionOf<Kind>> } = {
  variable: lowerVariable,
  shared: lowerShared,
  string: lowerString,
  number: lowerNumber,
  boolean: ({ value }) => literal(value),
  list: ({ items }, lowering) => list(items.map((item) => lowering.expression(item))),
  object: ({ entries }, lowering) => lowerEntries(entries, lowering),
  parenthesized: ({ expression }, lowering, mayBeMissing) => lowering.expression(expression, mayBeMissing),
  member: lowerMember,
  index: lowerMember,
  call: lowerCall,
  lambda({ span }, lowering) {
    lowering.source.report(span, misplacedLambda());
    return lowering.placeholder;
  },
  unary: lowerUnary,
  binary: lowerBinary,
  name: (_, lowering) => lowering.placeholder,
  missing: (_, lowering) => lowering.placeholder,
};
