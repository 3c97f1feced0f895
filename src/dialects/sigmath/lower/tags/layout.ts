import type * as ir from "../../../../ir/nodes.js";
import type { StatementOf } from "../../ast.js";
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
  const rest = body.filter((node) => {
    if (node.kind !== "fill" || node.branches[0].tag.faulty) return true;
    named.set(node.branches[0].tag.slot.name, node.branches[0]);
    return false;
  });
  const fills = [...named].map(([name, fill]) => ({
    name,
    body: lowering.body(fill.body),
    span: fill.tag.span,
  }));
  const unnamed = lowering.body(rest);
  // Spaces between the fills do not count as a body, so the layout keeps its fallback.
  const isBlank = unnamed.every((node) => node.kind === "text" && !/[^ \t\r\n\f]/.test(node.text));
  if (!isBlank) fills.push({ name: "", body: unnamed, span: tag.span });
  return [{ ...include, fills }];
}
