import { givenTwice } from "../../../../diagnostics/catalogue/sigmath.js";
import { record } from "../../../../ir/build.js";
import type * as ir from "../../../../ir/nodes.js";
import type { Name, StatementOf } from "../../ast.js";
import type { Lowering } from "../lowering.js";

/**
 * A component's name holds for the whole file, so all are declared before anything is lowered. Returns an
 * include for each component of another file.
 */
export function declareComponents(
  declarations: StatementOf<"use" | "define">[],
  defined: Name[],
  { source, components }: Lowering,
): ir.NodeOf<"include">[] {
  const declare = ({ name, span }: Name, target?: { path: string; part: string }) => {
    if (name && components.has(name)) source.report(span, givenTwice(`the component ${name}`));
    components.set(name, target);
  };
  const uses: ir.NodeOf<"include">[] = [];
  for (const node of declarations) {
    if (node.kind === "define") components.set(node.branches[0].tag.part.name, undefined);
    else if (node.faulty || node.path.kind === "missing")
      for (const { part, alias = part } of node.names) components.set(alias.name, undefined);
    else {
      for (const { part, alias = part } of node.names) {
        const target = { path: node.path.value, part: part.name };
        declare(alias, target);
        uses.push({ kind: "include", ...target, data: record([]), fills: [], span: part.span });
      }
    }
  }
  for (const name of defined) declare(name, { path: "", part: name.name });
  return uses;
}
