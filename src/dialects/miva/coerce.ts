// These functions convert an expression to a number, text or a condition. They add no call where the
// expression's type is already known.

import { call, concat, conditional, literal } from "../../ir/build.js";
import type { Expression } from "../../ir/nodes.js";
import * as rt from "./runtime.js";

const TRUE = literal(1);
const FALSE = literal(0);

/** Converts a boolean to 1 or 0, which is how Miva Script holds truth values. */
export const flag = (test: Expression) => conditional(test, TRUE, FALSE);

const isFlag = (node: Expression) => node.kind === "conditional" && node.consequent === TRUE;

/** Comparisons are always wrapped by `flag`, so a bare binary node is arithmetic. */
function isNumber(node: Expression): boolean {
  if (node.kind === "literal") return typeof node.value === "number";
  return node.kind === "call" ? node.callee.returns === "number" : node.kind === "binary" || isFlag(node);
}

function isText(node: Expression): boolean {
  if (node.kind === "literal") return typeof node.value === "string";
  return node.kind === "call" ? node.callee.returns === "string" : node.kind === "concat";
}

export const asNumber = (value: Expression) => (isNumber(value) ? value : call(rt.number, [value]));
export const asInteger = (value: Expression) => call(rt.integer, [value]);
export const asText = (value: Expression) => (isText(value) ? value : call(rt.text, [value]));

export function asTruth(value: Expression): Expression {
  if (value.kind === "conditional" && isFlag(value)) return value.test;
  return call(rt.truth, [value]);
}

/** Lowers `left $ right`. It reuses the parts of `left`, so that a long chain is built in linear time. */
export function joined(left: Expression, right: Expression): Expression {
  const parts = left.kind === "concat" ? left.parts : [asText(left)];
  parts.push(asText(right));
  return concat(parts);
}
