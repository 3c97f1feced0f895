import type * as ir from "../../../../ir/nodes.js";
import type { Inclusion, Tag } from "../../ast.js";
import { lowerEntries } from "../expressions/object.js";
import type { Lowering } from "../lowering.js";

/** A faulty tag lowers to nothing, since its path may be the fault. */
export function lowerInclude(tag: Tag & Inclusion, lowering: Lowering): ir.NodeOf<"include">[] {
  if (tag.faulty || tag.path.kind === "missing") return [];
  const data = lowerEntries(tag.args, lowering);
  return [{ kind: "include", path: tag.path.value, data, fills: [], span: tag.span }];
}
