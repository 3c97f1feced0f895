import type * as ir from "../../../../ir/nodes.js";
import type { StatementOf } from "../../ast.js";
import type { Lowering } from "../lowering.js";
import { errorSpan } from "../spans.js";

export function lowerIf(node: StatementOf<"if">, lowering: Lowering): ir.Statement {
  const { span } = node.branches[0].tag;
  const statement: ir.NodeOf<"if"> = { kind: "if", branches: [], otherwise: [], span };
  for (const { tag, body } of node.branches) {
    if (tag.test) {
      const test = lowering.inTag(tag, tag.test, "condition");
      statement.branches.push({ test, body: lowering.body(body), span: errorSpan(tag.test) });
    } else {
      statement.otherwise = lowering.body(body);
    }
  }
  return statement;
}
