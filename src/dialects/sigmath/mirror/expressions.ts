import { type Code, type Marked, marked, NOWHERE, separated, ts } from "../../mirror.js";
import type { Entry, Expression, ExpressionOf } from "../ast.js";
import { keyWithSpan } from "../lower/expressions/object.js";
import { withoutParentheses } from "../walk.js";
import { asTest, choose, presence } from "./conditions.js";
import { mirrorCall } from "./functions.js";
import { ANY, type Mirroring } from "./mirroring.js";
import { isPath, pathOf, read } from "./paths.js";

/** `user` names the imported function or the include that gets the value. */
export function mirrorExpression(node: Expression, mirroring: Mirroring, user?: string): Code {
  if (isPath(node)) return read(pathOf(node, mirroring));
  const test = asTest(node, mirroring);
  if (test) return ts`$$.test(${test.code})`;

  switch (node.kind) {
    // A variable keeps a literal's own type, so that it can be passed where only certain values are taken.
    case "string":
      return `(${JSON.stringify(node.value)} as const)`;
    case "number":
      return numberOf(node.digits);
    case "boolean":
      return `(${node.value})`;
    case "parenthesized":
      return mirroring.value(node.expression, user);
    case "list":
      return mirrorList(node, mirroring, user);
    case "object":
      return ts`(${mirrorEntries(node.entries, mirroring, user)})`;
    case "index":
      return ts`$$.at(${mirroring.value(node.object)}, ${mirroring.value(node.index)})`;
    case "call":
      return mirrorCall(node, mirroring, user);
    case "unary":
      return node.operand.kind === "number"
        ? numberOf(`-${node.operand.digits}`)
        : ts`$$.calculate(${mirroring.operand(node.operand, "number", "-")})`;
    case "binary":
      return mirrorBinary(node, mirroring, user);
    default:
      return ANY;
  }
}

function numberOf(digits: string): string {
  return Number.isFinite(Number(digits)) ? `(${Number(digits)} as const)` : "$$.calculate()";
}

function mirrorBinary(
  { left, operator, right }: ExpressionOf<"binary">,
  mirroring: Mirroring,
  user?: string,
): Code {
  if (operator === "??") {
    const test = presence(left, mirroring, "exists");
    return choose(test, test.value, mirroring.value(right, user));
  }
  const operands = [left, right].map((side) =>
    mirroring.operand(side, operator === "+" ? "text" : "number", operator),
  );
  return ts`$$.${operator === "+" ? "add" : "calculate"}(${separated(operands)})`;
}

export function mirrorArgument(node: Expression, mirroring: Mirroring, user: string | undefined): Marked {
  const value = mirroring.value(node, user);
  return user === undefined ? value : marked({ kind: "argument", span: node.span, user, value }, value);
}

function mirrorList({ items }: ExpressionOf<"list">, mirroring: Mirroring, user?: string): Code {
  if (items.length === 0) return "([] as never[])";
  const code = items.map((item) => {
    const value = mirrorArgument(item, mirroring, user);
    // A list in a list is mostly a row, such as a label and a number, whose items differ in type.
    return user === undefined && withoutParentheses(item).kind === "list" ? ts`$$.row(${value})` : value;
  });
  return ts`[${separated(code)}]`;
}

/** Mirrors an object, or the arguments of an include. `check` may wrap the value of an entry that is written out. */
export function mirrorEntries(
  entries: Entry[],
  mirroring: Mirroring,
  user?: string,
  check?: (name: string, node: Expression, value: Marked) => Code,
): Marked {
  const code = entries.map((entry) => {
    if (entry.kind === "spread") return ts`...$$.spread(${mirroring.operand(entry.value, "object", "...")})`;
    const key = keyWithSpan(entry);
    const value = mirroring.value(entry.value, user);
    const property = ts`${JSON.stringify(key.name)}: ${check?.(key.name, entry.value, value) ?? value}`;
    return user === undefined
      ? property
      : marked({ kind: "argument", span: entry.value.span, user, value, key }, property);
  });
  return marked({ kind: "object", span: NOWHERE }, ts`{ ${separated(code)} }`);
}
