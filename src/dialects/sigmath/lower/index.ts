// Syntax tree to IR. It goes on after a fault, with a placeholder, so that one run finds them all.

import type { Span } from "../../../diagnostics/problem.js";
import type { Source } from "../../../diagnostics/source.js";
import type { Parsed, Settings } from "../../dialect.js";
import type { Statement, Template } from "../ast.js";
import { reportFaults } from "../faults.js";
import { type FileScope, Lowering } from "./lowering.js";
import { survey } from "./survey.js";
import { declareData } from "./tags/data.js";
import { declareComponents } from "./tags/define.js";
import { declareImports } from "./tags/import.js";

export function lower(template: Template, source: Source, settings: Settings): Parsed {
  reportFaults(template, source);
  // The parser has stopped at a limit.
  if (template.body[0]?.kind === "skipped") return { body: [] };
  source.count(template.span, template.size);

  // A component is like a file of its own, so each body has its own variables.
  const file: FileScope = { hosts: new Map(settings.hosts), components: new Map() };
  const prepare = (nodes: Statement[], { start, end }: Span) => {
    const facts = survey({ ...template, body: nodes }, source.text.slice(start, end));
    return { nodes, facts, lowering: new Lowering(source, settings, facts, file) };
  };
  const finish = ({ nodes, lowering }: ReturnType<typeof prepare>) =>
    lowering.variables.withInitializers(lowering.body(nodes));

  const definitions = template.body.flatMap((node) => (node.kind === "define" ? node.branches : []));
  const main = prepare(
    template.body.filter((node) => node.kind !== "define"),
    template.span,
  );
  const parts = definitions.map(({ tag, body, span }) => ({ name: tag.part, ...prepare(body, span) }));
  const surveys = [main, ...parts].map(({ facts }) => facts);
  declareImports(
    surveys.flatMap(({ imports }) => imports),
    main.lowering,
  );
  const uses = declareComponents(
    surveys.flatMap(({ declarations }) => declarations),
    parts.map(({ name }) => name),
    main.lowering,
  );
  const declared = declareData([main, ...parts.map((body) => ({ ...body, part: body.name.name }))], source);
  const body = finish(main);
  return { body, parts: new Map(parts.map((part) => [part.name.name, finish(part)])), uses, declared };
}
