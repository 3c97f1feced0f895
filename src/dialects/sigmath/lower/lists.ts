// The functions that take whatever `#each` takes. Each first makes an array of it.

import type { Span } from "../../../diagnostics/problem.js";
import { assign, call, context, literal, read, variable } from "../../../ir/build.js";
import { runtimeFunction } from "../../../ir/functions.js";
import type { Expression, Variable } from "../../../ir/nodes.js";
import { narrowed } from "./conversions.js";
import type { BuiltIn } from "./functions.js";

interface Lambda {
  item: Variable;
  body: Expression;
}

export interface LambdaForm {
  /** Says how the lambda's body is lowered. */
  as: "expression" | "condition";
  lower(list: Expression, lambda: Lambda, span: Span): Expression;
}

const toList = runtimeFunction("toList", "list", {
  takes: ["items", "any"],
  cheap: true,
  overloads: [{ when: ["list"], use: "identity" }],
  inStream: "streamToList",
});
const sortList = runtimeFunction("sortList", "list", { pure: false, takes: ["any", "items", "list"] });
const groupList = runtimeFunction("groupList", "any", { takes: ["grouped", "list"] });
const sumList = runtimeFunction("sumList", "numeric", { takes: ["numbers"] });
const reverseList = runtimeFunction("reverseList", "list", { takes: ["items"] });
const uniqueItems = runtimeFunction("uniqueItems", "list", { takes: ["items"] });
const firstItem = runtimeFunction("firstItem", "any", { takes: ["item"], cheap: true });
const lastItem = runtimeFunction("lastItem", "any", { takes: ["item"], cheap: true });
const keyList = runtimeFunction("keyList", "list", { takes: ["sized"] });

const mapped = (items: Expression, { item, body }: Lambda): Expression => ({
  kind: "comprehension",
  items,
  item,
  value: body,
});

/** Returns two arguments: the array, and the key of each of its items. Without a lambda, an item is its own key. */
function withKeys(items: Expression, lambda?: Lambda): Expression[] {
  const list = variable("list");
  return [assign(list, items), lambda ? mapped(read(list), lambda) : read(list)];
}

/** Describes a function of an array. With `as`, it takes a lambda too, which is required if `least` is 2. */
function row<Given extends Lambda | undefined>(
  name: string,
  lower: (items: Expression, span: Span, lambda: Given) => Expression,
  as?: LambdaForm["as"],
  least = 1,
): BuiltIn {
  const lowerList = (list: Expression, lambda: Lambda | undefined, span: Span) =>
    lower(call(toList, [list], span), span, lambda as Given);
  return {
    names: [name],
    arity: [least, as ? 2 : 1],
    lower: ([list], span) => lowerList(list as Expression, undefined, span),
    lambda: as && { as, lower: lowerList },
  };
}

export const LIST_FUNCTIONS: BuiltIn[] = [
  row<Lambda>(
    "filter",
    (items, _, { item, body }) => ({ kind: "comprehension", items, item, test: body, value: read(item) }),
    "condition",
    2,
  ),
  row<Lambda>("map", (items, _, lambda) => mapped(items, lambda), "expression", 2),
  row("sort", (items, span, key) => call(sortList, [context, ...withKeys(items, key)], span), "expression"),
  row("group", (items, span, key) => call(groupList, withKeys(items, key), span), "expression", 2),
  row(
    "sum",
    (items, span, term) => narrowed(call(sumList, [term ? mapped(items, term) : items], span), span),
    "expression",
  ),
  row("reverse", (items, span) => call(reverseList, [items], span)),
  row("unique", (items, span) => call(uniqueItems, [items], span)),
  row("values", (items) => items),
  { ...row("last", (items, span) => call(lastItem, [items], span)), mayLack: "the last item" },
  {
    names: ["first"],
    arity: [1, 1],
    mayLack: "the first item",
    // Only one item is read, so the list may be endless.
    lower: (args, span) => call(firstItem, [call(toList, [...args, literal(1)], span)], span),
  },
  { names: ["keys"], arity: [1, 1], lower: (args, span) => call(keyList, args, span) },
];
