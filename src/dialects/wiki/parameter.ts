import { wikiTrim } from "../../../runtime/wiki/text.js";
import * as ir from "../../ir/build.js";
import type { Braces } from "./ast.js";
import { type Content, computed, constant, constantText, optional, TRIMMED, UNKNOWN } from "./content.js";
import type { Lowering } from "./lower.js";
import * as runtime from "./runtime.js";

/** Lowers `{{{name|default}}}`. With neither an argument nor a default, it is printed as it is written. */
export function lowerParameter({ head, parts: [fallback], span }: Braces, lowering: Lowering): Content {
  const written = lowering.content(head);
  const text = constantText(written);
  const known = text === undefined ? undefined : wikiTrim(text);
  if (known) lowering.inputs.add(known);

  const kept = lowering.variable("name");
  const { frame } = lowering;
  const constantName = known === undefined ? undefined : ir.literal(known);
  const name = constantName ?? ir.call(runtime.trim, [ir.assign(kept, lowering.value(written))]);
  const lookup = ir.call(runtime.argument, [frame, name], span);
  const original = lowering.settings.escaped
    ? ir.call(runtime.datum, [frame, constantName ?? ir.call(runtime.trim, [ir.read(kept)])])
    : undefined;
  // Only a positional argument keeps its spaces.
  const edges = known === undefined || /^\d+$/.test(known) ? UNKNOWN : TRIMMED;
  if (fallback) return optional(lookup, lowering.wholePart(fallback), span, edges, original);

  const mark = (text: string): Content => constant(text, span, true);
  const itself =
    text === undefined
      ? mark("{{{").concat(computed(ir.read(kept), span), mark("}}}"))
      : mark(`{{{${text}}}}`);
  if (!lowering.settings.strict) return optional(lookup, itself, span, edges, original);
  const value = ir.call(runtime.required, [lookup, lowering.value(itself)], span);
  return [{ kind: "value", value, original, span, edges }];
}
