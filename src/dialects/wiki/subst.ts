// Templates that can be substituted start each call with a parameter, as in {{{{{subst|}}}#if:…}}. That would
// make every name a computed one, so the parameter is tested once and the calls inside compile as usual.

import * as ir from "../../ir/build.js";
import type { Braces } from "./ast.js";
import { branch, type Content } from "./content.js";
import type { Lowering } from "./lower.js";
import { lowerParameter } from "./parameter.js";
import * as runtime from "./runtime.js";
import { verbatim } from "./transclude.js";

const PARAMETER = /^\{\{\{(?:(?:safe)?subst\||[^{|}]*\|safesubst:)\}\}\}$/i;
/** Authors leave this parameter's name empty so that no caller passes it. */
const NAMELESS = "{{{|";

export function lowerSubstitutable(
  call: Braces,
  lowering: Lowering,
  resolve: (call: Braces, lowering: Lowering, skipped: number) => Content,
): Content | undefined {
  if (call.head.length < 2) return;
  const at = call.head.findIndex((node) => node.kind !== "text" || !/^[ \t\n\r]+$/.test(node.text));
  const [prefix, name] = call.head.slice(at, at + 2);
  if (prefix?.kind !== "parameter" || name?.kind !== "text" || !/^(?!\s|(?:safe)?subst:)/i.test(name.text))
    return;
  const parameter = lowering.source.text.slice(prefix.span.start, prefix.span.end);
  if (!PARAMETER.test(parameter)) return;

  const lower = (isSafe: boolean): Content =>
    isSafe ? resolve(call, lowering, at + 1) : verbatim(lowering.content(call.head), call, lowering);
  if (parameter.startsWith(NAMELESS)) return lower(true);
  // Only the outermost test makes two copies of the code, because they would otherwise double at each level.
  const outer = lowering.substitution;
  if (outer) return outer.parameter === parameter ? lower(outer.isSafe) : undefined;

  const [safe, unsafe] = [true, false].map((isSafe) => {
    lowering.substitution = { parameter, isSafe };
    return lower(isSafe);
  }) as [Content, Content];
  lowering.substitution = undefined;
  const test = ir.call(runtime.isSafePrefix, [lowering.value(lowerParameter(prefix, lowering))]);
  return branch(test, safe, unsafe, call.span);
}
