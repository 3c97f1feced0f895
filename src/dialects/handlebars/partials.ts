// A partial is an inline one, a registered one or a file, in that order. A file may be in another dialect.

import { wrongArgumentCount } from "../../diagnostics/catalogue/general.js";
import { unsupportedFeature } from "../../diagnostics/catalogue/handlebars.js";
import * as ir from "../../ir/build.js";
import type { Expression, Fill, Statement } from "../../ir/nodes.js";
import { EXTENSIONS } from "../names.js";
import type { Block, Partial, Program, Tag } from "./ast.js";
import { lowerHash, lowerOperand } from "./calls.js";
import { findName, type Level, Optional } from "./level.js";
import type { Lowering } from "./lowering.js";
import { checked, contextOf } from "./paths.js";
import { lowerClosure, lowerProgram } from "./program.js";
import * as runtime from "./runtime.js";

const ENDINGS = [".hbs", ".handlebars", ""];
const BLOCK = "@partial-block";

const isDefinition = (tag: Tag): tag is Block => tag.type === "DecoratorBlock";

const withoutDefinitions = ({ body }: Program): Program => ({
  body: body.filter((tag) => !isDefinition(tag)),
});

function constantName({ params: [name] }: Block): string | undefined {
  return name && name.type !== "PathExpression" && name.type !== "SubExpression"
    ? `${name.original}`
    : undefined;
}

function definitionsIn(program: Program, lowering: Lowering): Block[] {
  const definitions = program.body.filter(isDefinition);
  const other = definitions.find(({ path }) => path.original !== "inline");
  if (other)
    throw lowering.source.error(
      lowering.spanOf(other),
      unsupportedFeature("a decorator other than {{#*inline}}"),
    );
  return definitions;
}

/**
 * Defines a program's inline partials before it starts, and returns the level that has them. Those of a partial
 * block are meant for the partial, so without `seeEachOther` a name in one of them may still mean a file.
 */
export function defineInlinePartials(
  program: Program,
  parent: Expression | undefined,
  seeEachOther: boolean,
  outer: Level,
  lowering: Lowering,
): { level: Level; statements: Statement[] } {
  const definitions = definitionsIn(program, lowering);
  if (definitions.length === 0) return { level: outer, statements: [] };
  const own = new Map(
    definitions.flatMap((node) => constantName(node) ?? []).map((name) => [name, true as const]),
  );
  const scope = new Optional(outer.routine.temporaries.take("scope"));
  const level = { ...outer, scope, partials: { own, outer: outer.partials } };
  const statements = definitions.map((node, index) => {
    const span = lowering.spanOf(node);
    const name = node.params[0] ? lowerOperand(node.params[0], outer, lowering) : ir.literal(undefined);
    const closure = lowerClosure(node.program as Program, true, seeEachOther ? level : outer, span, lowering);
    const before = index === 0 ? outer.scope.read() : scope.read();
    const defined = runtime.define(before, name, parent ?? outer.scope.read(), ...closure);
    return ir.effect(ir.assign(scope.variable, defined), span);
  });
  return { level, statements };
}

export function lowerPartial(node: Partial, level: Level, lowering: Lowering): Statement[] {
  const { indent, params } = node;
  const span = lowering.spanOf(node);
  lowering.source.count(span, 4);
  if (params.length > 1)
    throw lowering.source.error(span, wrongArgumentCount("a partial", [0, 1], params.length));

  const body = lowerCallOfPartial(node, level, lowering);
  if (!indent) return body;
  if (lowering.options.preventIndent) return [ir.text(indent, span), ...body];
  const text = ir.variable("text");
  return [{ kind: "filter", body, text, result: runtime.indent(ir.read(text), ir.literal(indent)), span }];
}

function lowerCallOfPartial(node: Partial, level: Level, lowering: Lowering): Statement[] {
  const { options } = lowering;
  const { temporaries } = level.routine;
  const span = lowering.spanOf(node);
  const statements: Statement[] = [];
  const keep = (hint: string, value: Expression) => {
    const variable = temporaries.take(hint);
    statements.push(ir.effect(ir.assign(variable, value), span));
    return ir.read(variable);
  };

  const constant = node.name.type === "SubExpression" ? undefined : partialName(node.name, lowering);
  const name =
    constant === undefined ? keep("name", lowerOperand(node.name, level, lowering)) : ir.literal(constant);
  const [given] = node.params;
  const implicit = options.explicitPartialContext ? ir.literal(undefined) : contextOf(level);
  const context = given ? lowerOperand(given, level, lowering) : implicit;
  const hash = lowerHash(node, level, lowering);
  const callee = keep(
    "callee",
    runtime.callee(level.scope.read(), context, hash, options.compat ? ir.literal(true) : undefined),
  );
  if (constant !== undefined && !options.registered && isForeign(constant)) {
    const fills = node.program ? lowerFills(node.program, level, node, lowering) : [];
    return [...statements, { kind: "include", path: constant, data: runtime.foreign(callee), fills, span }];
  }

  if (node.program) {
    const inner = defineInlinePartials(node.program, undefined, false, level, lowering);
    const closure = lowerClosure(withoutDefinitions(node.program), true, inner.level, span, lowering);
    statements.push(
      ...inner.statements,
      ir.effect(runtime.setBlock(callee, inner.level.scope.read(), ...closure), span),
    );
  }
  const render = (template: Expression): Statement => ({ kind: "render", template, data: callee, span });
  const found = runtime.find(callee, name);
  const fallback = runtime.fallback(callee, name, node.program && ir.literal(true));
  const isInline = constant !== undefined && findName(level.partials, constant);
  if (options.registered || isInline) return [...statements, render(ir.logical("??", found, fallback))];

  let otherwise: Statement = render(fallback);
  if (constant !== BLOCK) {
    const path = constant ?? { value: ir.call(runtime.text, [name]), pattern: ["", ""] };
    otherwise = {
      kind: "include",
      path,
      endings: ENDINGS,
      data: callee,
      fills: [],
      otherwise: [otherwise],
      span,
    };
  }
  // A page in another dialect passes fills where a Handlebars page has a partial block and inline partials.
  if (constant !== undefined && level.routine.isFile)
    otherwise = { kind: "slot", name: constant === BLOCK ? "" : constant, otherwise: [otherwise], span };
  const template = temporaries.take("partial");
  return [...statements, ir.when(ir.assign(template, found), [render(ir.read(template))], [otherwise], span)];
}

function partialName(name: Partial["name"], lowering: Lowering): string {
  if (name.type === "PathExpression") return checked(name, lowering).original;
  return "original" in name ? `${name.original}` : lowering.refuse(name, "a hash or a list in brackets");
}

function isForeign(name: string): boolean {
  const [, extension = ""] = /\.(\w+)$/.exec(name) ?? [];
  return (EXTENSIONS.get(extension.toLowerCase()) ?? "handlebars") !== "handlebars";
}

/** A layout in another dialect gets a partial block as its body, and the inline partials in it as named fills. */
function lowerFills(program: Program, level: Level, node: Partial, lowering: Lowering): Fill[] {
  const fill = (name: string, body: Program, tag: Partial | Block): Fill => {
    const span = lowering.spanOf(tag);
    return {
      name,
      body: lowerProgram(body, () => ir.literal(undefined), undefined, level, span, lowering),
      span,
    };
  };
  const named = definitionsIn(program, lowering).map((tag) =>
    fill(
      constantName(tag) ?? lowering.refuse(tag, "a computed name for a slot"),
      tag.program as Program,
      tag,
    ),
  );
  const main = fill("", withoutDefinitions(program), node);
  return main.body.every((part) => part.kind === "text" && !part.text.trim()) ? named : [...named, main];
}
