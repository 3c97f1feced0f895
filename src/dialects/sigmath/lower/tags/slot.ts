import type * as ir from "../../../../ir/nodes.js";
import type { StatementOf } from "../../ast.js";
import type { Lowering } from "../lowering.js";

export function lowerSlot(
  { branches: [{ tag, body }] }: StatementOf<"slot">,
  lowering: Lowering,
): ir.Statement {
  return { kind: "slot", name: tag.slot?.name ?? "", otherwise: lowering.body(body), span: tag.span };
}
