import type * as ir from "../../../../ir/nodes.js";
import type { Statement, StatementOf, Variable } from "../../ast.js";
import type { Lowering } from "../lowering.js";
import { errorSpan } from "../spans.js";

export function lowerAwait(
  { branches: [fulfilled, rejected] }: StatementOf<"await">,
  lowering: Lowering,
): ir.Statement {
  const lowerBranch = (binding: Variable | undefined, nodes: Statement[]) => {
    const { variables, body } = lowering.variables.withScope([binding?.name], () => lowering.body(nodes));
    return { variable: variables[0] as ir.Variable, body };
  };
  const { tag } = fulfilled;
  const promise = lowering.inTag(tag, tag.promise);
  const { variable: value, body } = lowerBranch(tag.value, fulfilled.body);
  const caught = rejected && lowerBranch(rejected.tag.error, rejected.body);
  return {
    kind: "await",
    promise,
    value,
    body,
    rejected: caught && { error: caught.variable, body: caught.body },
    span: errorSpan(tag.promise),
  };
}
