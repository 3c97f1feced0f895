import { unsupportedFeature } from "../../diagnostics/catalogue/handlebars.js";
import type { Source } from "../../diagnostics/source.js";
import * as ir from "../../ir/build.js";
import type { Dialect, Parsed, Settings } from "../dialect.js";
import { Routine } from "./level.js";
import { Lowering } from "./lowering.js";
import { parse } from "./parse.js";
import { lowerScoped } from "./program.js";
import * as runtime from "./runtime.js";

function parseText(source: Source, settings: Settings): Parsed {
  const span = { start: 0, end: 0 };
  const refused = (["stringParams", "trackIds"] as const).find((name) => settings.options[name]);
  if (refused) throw source.error(span, unsupportedFeature(`the option ${refused}`));

  const program = parse(source, settings.options.ignoreStandalone);
  const lowering = new Lowering(source, settings);
  const scope = ir.variable("scope");
  const level = { routine: new Routine(true), isRoot: true };
  const body = lowerScoped(program, scope, () => ir.literal(undefined), level, span, lowering);
  const entered = runtime.enter(ir.data, ir.context, settings.untrusted ? ir.literal(true) : undefined);
  return { body: [ir.effect(ir.assign(scope, entered), span), ...body], inputs: [...lowering.inputs] };
}

/** This dialect is Handlebars 4.7. An expression is parsed like any template. */
export const handlebars: Dialect = {
  escapesItself: true,
  includesOtherDialects: true,
  lowersByEscaping: true,
  takesHelpers: true,
  parse: parseText,
  parseExpression: parseText,
};
