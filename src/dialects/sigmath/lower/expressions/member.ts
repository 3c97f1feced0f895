import { unknownLoopMember } from "../../../../diagnostics/catalogue/sigmath.js";
import { member } from "../../../../ir/build.js";
import type * as ir from "../../../../ir/nodes.js";
import type { Expression, ExpressionOf } from "../../ast.js";
import type { Lowering } from "../lowering.js";
import { errorSpan } from "../spans.js";

type Access = ExpressionOf<"member" | "index">;

/** Lowers a whole chain such as `$a.b[0]` in a loop. Under `strict`, only its last value has to exist. */
export function lowerMember(last: Access, lowering: Lowering, mayBeMissing: boolean): ir.Expression {
  const chain: Access[] = [];
  let base: Expression = last;
  for (; base.kind === "member" || base.kind === "index"; base = base.object) chain.push(base);
  const ofLoop = lowerLoopMember(chain.at(-1) as Access, lowering);
  if (ofLoop) chain.pop();
  const value = chain.reduceRight(
    (object, node) =>
      node.kind === "member"
        ? member(object, node.property.name, node.property.span)
        : member(object, lowering.expression(node.index, mayBeMissing), errorSpan(node.index)),
    ofLoop ?? lowering.expression(base, true),
  );
  return lowering.required(value, last.span, mayBeMissing);
}

/** Lowers an access such as `@loop.first`, and returns undefined for any other. */
function lowerLoopMember(node: Access, lowering: Lowering): ir.Expression | undefined {
  if (node.kind !== "member" || node.object.kind !== "variable") return undefined;
  const loop = lowering.variables.loopOf(node.object.name);
  const { name, span } = node.property;
  const value = loop?.member(name);
  if (loop && !value) lowering.source.report(span, unknownLoopMember(node.object.name, name));
  return value;
}
