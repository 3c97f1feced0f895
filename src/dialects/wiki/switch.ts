import { planSwitch, wikiCases, wikiChoose } from "../../../runtime/wiki/compare.js";
import * as ir from "../../ir/build.js";
import { type Content, select, trimConstantEnds, trimmed } from "./content.js";
import type { FunctionCall } from "./functions.js";
import * as runtime from "./runtime.js";

/** If all keys are constant, their table is built once. Otherwise it is built on each use. */
export function lowerSwitch({ first, parts, span, lowering }: FunctionCall): Content {
  const { results, bare } = planSwitch(parts.map(({ name }) => name !== undefined));
  const subject = lowering.value(trimConstantEnds(first));
  const keys = parts
    .slice(0, results.length)
    .map(({ name, value }) => lowering.value(trimConstantEnds(lowering.content(name ?? value))));
  const branches = parts
    .filter(({ name }, index) => name !== undefined || index === parts.length - 1)
    .map(({ value }) => trimmed(lowering.content(value)));

  const texts = keys.flatMap((key) => (key.kind === "literal" ? [key.value as string] : []));
  const isConstant = texts.length === keys.length;
  if (isConstant && subject.kind === "literal") {
    return branches[wikiChoose(wikiCases(texts, results, bare), subject.value as string)] ?? [];
  }
  const cases = lowering.table(runtime.cases, [
    ir.list(keys),
    ir.list(results.map(ir.literal)),
    ir.literal(bare),
  ]);
  return select(ir.call(runtime.choose, [cases, subject], span), branches, span);
}
