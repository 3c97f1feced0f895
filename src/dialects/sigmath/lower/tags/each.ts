import type * as ir from "../../../../ir/nodes.js";
import type { StatementOf } from "../../ast.js";
import type { Lowering } from "../lowering.js";
import { errorSpan } from "../spans.js";

export function lowerEach(
  { branches: [loop, empty] }: StatementOf<"each">,
  lowering: Lowering,
): ir.Statement {
  const { tag } = loop;
  const items = lowering.inTag(tag, tag.items);
  const names = tag.key ? [tag.item.name, tag.key.name] : [tag.item.name];
  const { variables, body } = lowering.variables.withScope(names, () => lowering.body(loop.body));
  const [item, key] = variables as [ir.Variable, ir.Variable?];
  const otherwise = lowering.body(empty?.body ?? []);
  return { kind: "each", items, item, key, body, otherwise, span: errorSpan(tag.items) };
}
