import type * as ir from "../../../../ir/nodes.js";
import type { StatementOf } from "../../ast.js";
import { LoopState } from "../loop-state.js";
import type { Lowering } from "../lowering.js";
import { errorSpan } from "../spans.js";

export function lowerEach(
  { branches: [loop, empty] }: StatementOf<"each">,
  lowering: Lowering,
): ir.Statement[] {
  const { tag } = loop;
  const items = lowering.inTag(tag, tag.items);
  const names = [tag.item, tag.key, tag.loop].flatMap((bound) => bound?.name ?? []);
  const state = new LoopState();
  const { variables, body } = lowering.variables.withScope(names, ([, , described]) => {
    if (described) lowering.variables.loops.set(described, state);
    return lowering.body(loop.body);
  });
  const [item, key] = variables as [ir.Variable, ir.Variable?];
  const otherwise = lowering.body(empty?.body ?? []);
  return state.track({ kind: "each", items, item, key, body, otherwise, span: errorSpan(tag.items) });
}
