// Syntax tree to IR. It goes on after a fault, with a placeholder, so that one run finds them all.

import type { Source } from "../../../diagnostics/source.js";
import type * as ir from "../../../ir/nodes.js";
import type { Settings } from "../../dialect.js";
import type { Template } from "../ast.js";
import { reportFaults } from "../faults.js";
import { Lowering } from "./lowering.js";
import { survey } from "./survey.js";
import { declareImports } from "./tags/import.js";

export function lower(template: Template, source: Source, settings: Settings): ir.Statement[] {
  reportFaults(template, source);
  // The parser has stopped at a limit.
  if (template.body[0]?.kind === "skipped") return [];
  source.count(template.span, template.size);
  const facts = survey(template, source.text);
  const lowering = new Lowering(source, settings, facts);
  declareImports(facts.imports, lowering);
  return lowering.variables.withInitializers(lowering.body(template.body));
}
