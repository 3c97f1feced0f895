import { unknownComponent } from "../../../../diagnostics/catalogue/components.js";
import type * as ir from "../../../../ir/nodes.js";
import type { Expression, Inclusion, Tag } from "../../ast.js";
import { withoutParentheses } from "../../walk.js";
import { asText } from "../conversions.js";
import { keyWithSpan, lowerEntries } from "../expressions/object.js";
import type { Lowering } from "../lowering.js";
import { errorSpan } from "../spans.js";

/** A faulty tag lowers to nothing, since its path may be the fault. */
export function lowerInclude(tag: Tag & Inclusion, lowering: Lowering): ir.NodeOf<"include">[] {
  if (tag.faulty || tag.path.kind === "missing") return [];
  const target = lowerTarget(tag.path, lowering);
  const data = lowerEntries(tag.args, lowering);
  const named = tag.args.flatMap((entry) => (entry.kind === "spread" ? [] : keyWithSpan(entry)));
  return target ? [{ kind: "include", ...target, data, named, fills: [], span: tag.span }] : [];
}

function lowerTarget(
  path: Expression,
  lowering: Lowering,
): Pick<ir.NodeOf<"include">, "path" | "part"> | undefined {
  if (path.kind === "string") return { path: path.value };
  if (path.kind !== "name") {
    const value = asText(lowering.expression(path), errorSpan(path));
    return { path: { value, pattern: patternOf(path) } };
  }
  const { components, source } = lowering;
  if (!components.has(path.name)) source.report(path.span, unknownComponent(path.name, components.keys()));
  return components.get(path.name);
}

/** Returns the constant parts of a name that `+` or `concat` joins. */
function patternOf(path: Expression): string[] {
  const pattern = [""];
  const pending = [path];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = withoutParentheses(next);
    if (node.kind === "binary" && node.operator === "+") pending.push(node.right, node.left);
    else if (node.kind === "call" && node.callee.name === "concat") pending.push(...node.args.toReversed());
    else pattern.push(node.kind === "string" ? pattern.pop() + node.value : "");
  }
  return pattern;
}
