// A lambda is mirrored as an assignment and an expression. Inside a function, TypeScript would forget what the
// conditions around it have narrowed.

import { type Code, marked, ts } from "../../mirror.js";
import type { Expression, ExpressionOf } from "../ast.js";
import { walk, withoutParentheses } from "../walk.js";
import { choose, condition } from "./conditions.js";
import type { Mirroring } from "./mirroring.js";

type Lambda = ExpressionOf<"lambda">;

/** Returns the call's result. The variable `item` holds an item of the list. */
type Result = (lambda: Lambda, item: string, mirroring: Mirroring) => Code;

const RESULTS = new Map<string, Result>([
  ["filter", filter],
  ["map", ({ value }, _, mirroring) => ts`[${mirroring.value(value)}]`],
  ["sort", ({ value }, item, mirroring) => ts`(${mirroring.operand(value, "text", "sort")}, [${item}])`],
  ["group", ({ value }, item, mirroring) => ts`$$.group(${mirroring.value(value)}, ${item})`],
  ["sum", ({ value }, _, mirroring) => ts`$$.calculate(${mirroring.operand(value, "number", "sum")})`],
]);

/** Returns undefined for a call that has no lambda where one belongs. */
export function mirrorLambdaCall(
  { callee, args }: ExpressionOf<"call">,
  mirroring: Mirroring,
): Code | undefined {
  const [list, lambda] = args.map(withoutParentheses);
  const result = RESULTS.get(callee.name);
  if (!result || !list || lambda?.kind !== "lambda") return undefined;
  const { name, span } = lambda.parameter;
  const first = marked(
    { kind: "value", span },
    ts`$$.itemOf(${mirroring.operand(list, "list", callee.name)})`,
  );
  return mirroring.variables.withScope(
    [name],
    ([item = ""]) => ts`(${item} = ${first}, ${result(lambda, item, mirroring)})`,
  );
}

/** The items that pass keep what the test has shown of them, and of the members that it reads. */
function filter({ parameter, value }: Lambda, item: string, mirroring: Mirroring): Code {
  const members = new Set<string>();
  walk(value, (visited) => {
    const node = visited as Expression;
    if (node.kind === "member" && node.object.kind === "variable" && node.object.name === parameter.name)
      members.add(JSON.stringify(node.property.name));
  });
  const passed = [...members].reduce((code, key) => `$$.narrow(${code}, ${key}, ${item}?.[${key}])`, item);
  return ts`[${choose(condition(value, mirroring), passed, "$$.never")}]`;
}
