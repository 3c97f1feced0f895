import type * as ir from "../../../../ir/nodes.js";
import type { Statement, StatementOf } from "../../ast.js";
import type { Lowering } from "../lowering.js";
import { lowerInclude } from "./include.js";

/** A layout becomes an include with fills. What stands outside the fills is the fill without a name. */
export function lowerLayout(
  { branches: [{ tag, body }] }: StatementOf<"layout">,
  lowering: Lowering,
): ir.Statement[] {
  const [include] = lowerInclude(tag, lowering);
  if (!include) return lowering.body(body);

  const named = new Map<string, StatementOf<"fill">["branches"][0]>();
  const rest: Statement[] = [];
  for (const node of body) {
    if (node.kind === "fill" && !node.branches[0].tag.faulty)
      named.set(node.branches[0].tag.slot.name, node.branches[0]);
    // What was probably meant as a fill is only checked for faults, so that it does not ask the layout for a slot.
    else if (node.kind === "fill" || node.kind === "invalid") lowering.body([node]);
    else rest.push(node);
  }
  const fills = [...named].map(([name, fill]) => ({
    name,
    body: lowering.body(fill.body),
    span: fill.tag.span,
  }));
  const unnamed = lowering.body(rest);
  // Spaces between the fills do not count as a body, so the layout keeps its fallback.
  const isBlank = unnamed.every(
    (node) => node.kind === "text" && !node.embeds && !/[^ \t\r\n\f]/.test(node.text),
  );
  if (!isBlank) fills.push({ name: "", body: unnamed, span: tag.span });
  return [{ ...include, fills }];
}
