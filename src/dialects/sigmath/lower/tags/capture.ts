import { assign, call, effect, fragment, read, variable } from "../../../../ir/build.js";
import { capturedMarkup } from "../../../../ir/common.js";
import type * as ir from "../../../../ir/nodes.js";
import type { StatementOf } from "../../ast.js";
import type { Lowering } from "../lowering.js";

export function lowerCapture(
  { branches: [{ tag, body }] }: StatementOf<"capture">,
  lowering: Lowering,
): ir.Statement[] {
  const { span } = tag;
  const captured = variable("captured");
  const block = { ...fragment([], lowering.body(body), true), span };
  return [
    effect(assign(captured, call(capturedMarkup, [block], span)), span),
    effect(lowering.variables.assign(tag.target.name, read(captured)), span),
  ];
}
