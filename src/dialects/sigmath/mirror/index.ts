// Syntax tree to TypeScript. It starts from the tree, because TypeScript narrows by the form of a condition,
// and the IR has lost that form.

import type { Span } from "../../../diagnostics/problem.js";
import { type Code, type Mirror, marked, ts } from "../../mirror.js";
import type { Statement } from "../ast.js";
import { survey } from "../lower/survey.js";
import { parse } from "../parse/index.js";
import { Mirroring } from "./mirroring.js";

export const mirror: Mirror = (text, context) => {
  const template = parse(text);
  const copy = (span: Span, isOptional?: boolean) =>
    marked({ kind: "copy", span, isOptional }, text.slice(span.start, span.end));

  const definitions = template.body.flatMap((node) => (node.kind === "define" ? node.branches : []));
  const own = template.body.filter((node) => node.kind !== "define");
  const bodies = [own, ...definitions.map(({ body }) => body)].map((nodes: Statement[]) => ({
    nodes,
    facts: survey({ ...template, body: nodes }, ""),
  }));

  const imports = bodies.flatMap(({ facts }) => facts.imports).filter(({ faulty }) => !faulty);
  const names = imports.flatMap(({ declaration }) => declaration.names);
  const functions = new Set(names.filter(({ isType }) => !isType).map(({ local }) => local));

  const types: Code[] = [];
  const code = bodies.map(({ nodes, facts }, index) => {
    const tag = facts.data.find(({ faulty }) => !faulty);
    const type = tag ? `$$Data${index}` : "any";
    if (tag) types.push(ts`type ${type} =\n${copy(tag.type.span)}\n;\n`);
    const mirroring = new Mirroring(text, context, functions, [...facts.assigned, ...facts.captured]);
    const body = mirroring.body(nodes);
    return ts`function $$body${`${index}`}($$data: ${type}) {\n${mirroring.variables.declarations()}${body}}\n`;
  });
  return [
    // A module of functions may be generated later, or found by a bundler's rules.
    imports.map(
      ({ declaration: { span, names } }) => ts`import ${copy(span, !names.some(({ isType }) => isType))}\n`,
    ),
    'declare const $$shared: $$.Shared<import("sigilate").Shared>;\n',
    code,
    // These come last, so that a syntax error in one does not keep TypeScript from reading the rest.
    types,
  ];
};
