// Lowers a run of tags, either where it stands or as a function of its own.

import { forbiddenWhenUntrusted } from "../../diagnostics/catalogue/general.js";
import { unsupportedFeature } from "../../diagnostics/catalogue/handlebars.js";
import type { Span } from "../../diagnostics/problem.js";
import * as ir from "../../ir/build.js";
import type { Expression, NodeOf, Statement, Variable } from "../../ir/nodes.js";
import type { Mustache, Program, Tag } from "./ast.js";
import { lowerBlock } from "./blocks.js";
import { lowerCall, targetOf } from "./calls.js";
import { type BlockParameter, type Level, Optional, Routine } from "./level.js";
import type { Lowering } from "./lowering.js";
import { defineInlinePartials, lowerPartial } from "./partials.js";
import * as runtime from "./runtime.js";

/** Lowers a body that has a context of its own. The variable `scope` holds its scope. */
export function lowerScoped(
  program: Program | undefined,
  scope: Variable,
  parameterValue: (index: number) => Expression,
  outer: Omit<Level, "scope" | "fields">,
  span: Span,
  lowering: Lowering,
): Statement[] {
  const { temporaries } = outer.routine;
  return temporaries.during(() => {
    const level = { ...outer, scope: new Optional(scope), fields: new Optional(temporaries.take("fields")) };
    const parent = ir.property(ir.read(scope), "parent");
    const body = lowerProgram(program, parameterValue, parent, level, span, lowering);
    if (!level.fields.isRead) return body;
    const fields = runtime.fields(ir.property(ir.read(scope), "context"));
    return [ir.effect(ir.assign(level.fields.variable, fields), span), ...body];
  });
}

/** `parent` is the scope to which `../` leads in the inline partials that the program defines. */
export function lowerProgram(
  program: Program | undefined,
  parameterValue: (index: number) => Expression,
  parent: Expression | undefined,
  outer: Level,
  span: Span,
  lowering: Lowering,
): Statement[] {
  if (program === undefined) return [];
  const { routine } = outer;
  const names = program.blockParams ?? [];
  const lower = () => {
    const values = names.map((name) => new Optional(routine.temporaries.take(name)));
    const own = new Map<string, BlockParameter>();
    for (const [index, name] of names.entries())
      if (!own.has(name)) own.set(name, { routine, value: values[index] as Optional });
    const bound = own.size > 0 ? { ...outer, parameters: { own, outer: outer.parameters } } : outer;
    const { level, statements } = defineInlinePartials(program, parent, true, bound, lowering);
    const body = program.body.flatMap((tag) => lowerTag(tag, level, lowering));
    const bindings = values.flatMap(({ isRead, variable }, index) =>
      isRead ? ir.effect(ir.assign(variable, parameterValue(index)), span) : [],
    );
    return [...bindings, ...statements, ...body];
  };
  lowering.source.count(span, names.length);
  // An `else if` does not count as a level. The parser has bounded the length of a chain.
  return routine.temporaries.during(program.chained ? lower : () => lowering.source.nested(span, lower));
}

export function lowerTag(tag: Tag, level: Level, lowering: Lowering): Statement | Statement[] {
  const span = lowering.spanOf(tag);
  switch (tag.type) {
    case "ContentStatement":
      return tag.value ? ir.text(tag.value, span) : [];
    case "MustacheStatement":
      return lowerMustache(tag, level, lowering);
    case "BlockStatement":
      return level.routine.temporaries.during(() => lowerBlock(tag, level, lowering));
    case "PartialStatement":
    case "PartialBlockStatement":
      return level.routine.temporaries.during(() => lowerPartial(tag, level, lowering));
    case "Decorator":
      throw lowering.source.error(span, unsupportedFeature("a decorator other than {{#*inline}}"));
    default:
      return [];
  }
}

function lowerMustache(tag: Mustache, level: Level, lowering: Lowering): Statement {
  const span = lowering.spanOf(tag);
  lowering.source.count(span);
  if (!tag.escaped && lowering.settings.untrusted && lowering.escaping !== "none")
    throw lowering.source.error(span, forbiddenWhenUntrusted("a value without escaping"));
  const value = lowerCall(tag, targetOf(tag, level, lowering), level, lowering);
  return tag.escaped ? lowering.print(value, span) : lowering.printRaw(value, span);
}

/** A fragment, with the list of the outer block parameters that it reads, if there are any. */
export type Closure = [fragment: NodeOf<"fragment">, captured: Expression | undefined];

/** Lowers a body for a helper to call, or with `includable` the body of a partial. */
export function lowerClosure(
  program: Program,
  includable: boolean,
  outer: Level,
  span: Span,
  lowering: Lowering,
): Closure {
  const [scope, params, captured] = ["scope", "params", "captured"].map(ir.variable) as [
    Variable,
    Variable,
    Variable,
  ];
  const routine = new Routine();
  const { parameters, partials, isRare } = outer;
  const parameterValue = (index: number) =>
    includable ? ir.literal(undefined) : ir.property(ir.read(params), `${index}`);
  const body = lowerScoped(
    program,
    scope,
    parameterValue,
    { routine, parameters, partials, isRare },
    span,
    lowering,
  );

  const list = includable ? ir.property(ir.read(scope), "captured") : ir.read(captured);
  const copies = [...routine.captured.values()].map((copy, index) =>
    ir.effect(ir.assign(copy, ir.property(list, `${index}`)), span),
  );
  const values = [...routine.captured.keys()].map((parameter) => outer.routine.read(parameter));
  lowering.source.count(span, 4 + values.length);
  return [
    {
      kind: "fragment",
      params: includable ? [scope] : [scope, params, captured],
      body: [...copies, ...body],
      markup: true,
      includable,
      span,
    },
    values.length > 0 ? ir.list(values) : undefined,
  ];
}
