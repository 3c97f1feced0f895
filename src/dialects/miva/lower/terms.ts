import { binary, call, literal, unary } from "../../../ir/build.js";
import type { Expression } from "../../../ir/nodes.js";
import { asNumber, asTruth, flag } from "../coerce.js";
import * as rt from "../runtime.js";
import { isLValue, type Term, type TermOf } from "../syntax.js";
import { lowerCall } from "./calls.js";
import type { Lowering } from "./lowering.js";
import { getLValue, referTo } from "./lvalues.js";

/** Lowers a term whose value is used, so under `strict` a missing value is an error. */
export function lowerTerm(lowering: Lowering, term: Term): Expression {
  const value = lowerNullable(lowering, term);
  const { settings, source } = lowering.file;
  if (!settings.strict || !isLValue(term)) return value;
  const name = source.text.slice(term.span.start, Math.min(term.span.end, term.span.start + 100));
  return call(rt.required, [value, literal(name)], term.span);
}

export function lowerTest(lowering: Lowering, term: Term): Expression {
  return asTruth(lowerNullable(lowering, term));
}

/** Lowers a term whose value may be missing even under `strict`. */
export function lowerNullable(lowering: Lowering, term: Term): Expression {
  return lowering.file.source.nested(term.span, () => {
    switch (term.kind) {
      case "constant":
        return literal(term.value);
      case "variable":
      case "named":
        return getLValue(lowering, term);
      case "increment": {
        lowering.effectCount++;
        const value = call(rt.increment, [referTo(lowering, term.lvalue), literal(term.by)], term.span);
        return term.yields === "new" ? value : binary("-", value, literal(term.by));
      }
      case "NOT":
        return flag(unary("!", lowerTest(lowering, term.operand)));
      case "BITOC":
        return unary("~", asNumber(lowerTerm(lowering, term.operand)));
      case "ISNULL":
        return flag(call(rt.isNull, [lowerNullable(lowering, term.operand)]));
      case "binary":
        return lowerChain(lowering, term);
      case "call":
        return lowerCall(lowering, term);
    }
  });
}

/** Lowers a chain of binary operators with a loop, because recursion would overflow on a long one. */
function lowerChain(lowering: Lowering, last: TermOf<"binary">): Expression {
  const chain = [last];
  let first = last;
  while (first.left.kind === "binary") {
    first = first.left;
    chain.push(first);
  }
  const operand = ({ operator }: TermOf<"binary">, term: Term) =>
    (operator.conditions ? lowerNullable : lowerTerm)(lowering, term);
  return chain.reduceRight(
    (left, link) => link.operator.lower(left, operand(link, link.right), link.span),
    operand(first, first.left),
  );
}
