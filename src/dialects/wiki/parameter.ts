import { wikiTrim } from "../../../runtime/wiki/text.js";
import * as ir from "../../ir/build.js";
import type { Braces } from "./ast.js";
import {
  type Content,
  computed,
  constant,
  constantText,
  edgesOf,
  either,
  isText,
  optional,
  TRIMMED,
  UNKNOWN,
} from "./content.js";
import type { Lowering } from "./lower.js";
import * as runtime from "./runtime.js";

/** Lowers `{{{name|default}}}`. With neither an argument nor a default, it is printed as it is written. */
export function lowerParameter({ head, parts, span }: Braces, lowering: Lowering): Content {
  const written = lowering.content(head);
  const text = constantText(written);
  const known = text === undefined ? undefined : wikiTrim(text);
  if (known) lowering.inputs.add(known);

  // Only a positional argument keeps its spaces.
  const edges = known === undefined || /^\d+$/.test(known) ? UNKNOWN : TRIMMED;
  const { frame, settings } = lowering;
  const kept = lowering.variable("name");
  const constantName = known === undefined ? undefined : ir.literal(known);
  const name = constantName ?? ir.call(runtime.trim, [ir.assign(kept, lowering.value(written))]);
  const otherwise = parts[0] && lowering.wholePart(parts[0]);

  // Most parameters are of these two forms, and one call is half the code of a call and a choice.
  if (!settings.escaped && otherwise?.every(isText)) {
    const args = otherwise.length === 0 ? [frame, name] : [frame, name, lowering.value(otherwise)];
    return computed(ir.call(runtime.argumentOr, args, span), span, either(edges, edgesOf(otherwise)));
  }
  if (!settings.escaped && !settings.strict && !otherwise && constantName && text === known) {
    return computed(ir.call(runtime.parameter, [frame, name], span), span, edges);
  }

  const lookup = ir.call(runtime.argument, [frame, name], span);
  const original = settings.escaped
    ? ir.call(runtime.datum, [frame, constantName ?? ir.call(runtime.trim, [ir.read(kept)])])
    : undefined;
  if (otherwise) return optional(lookup, otherwise, span, edges, original);

  const mark = (text: string): Content => constant(text, span, true);
  const itself =
    text === undefined
      ? mark("{{{").concat(computed(ir.read(kept), span), mark("}}}"))
      : mark(`{{{${text}}}}`);
  if (!settings.strict) return optional(lookup, itself, span, edges, original);
  const value = ir.call(runtime.required, [lookup, lowering.value(itself)], span);
  return [{ kind: "value", value, original, span, edges }];
}
