import { addend } from "../../../../runtime/sigmath/operators.js";
import type { Span } from "../../../diagnostics/problem.js";
import { binary, call, concat, literal, logical, unary } from "../../../ir/build.js";
import { type CoreName, type RuntimeFunction, runtimeFunction } from "../../../ir/functions.js";
import type { Expression } from "../../../ir/nodes.js";
import type { BinaryOperator } from "../ast.js";
import { comparison } from "./comparisons.js";
import { asCondition, asNumber, asOperand, asText, narrowed } from "./conversions.js";

type LowerOperator = (left: Expression, right: Expression, span: Span) => Expression;

function arithmetic(callee: RuntimeFunction): LowerOperator {
  return (left, right, span) => narrowed(call(callee, [asOperand(left), asOperand(right)], span), span);
}

const forDoubles = (name: CoreName) => runtimeFunction(name, "number", { cheap: true });

const add = arithmetic(
  runtimeFunction("plus", "any", {
    takes: ["addend"],
    overloads: [{ when: ["number", "number"], use: forDoubles("addDoubles") }],
  }),
);

const subtract = arithmetic(
  runtimeFunction("minus", "numeric", {
    takes: ["number"],
    cheap: true,
    overloads: [{ when: ["number", "number"], use: forDoubles("subtractDoubles") }],
  }),
);

const multiply = arithmetic(
  runtimeFunction("multiply", "numeric", {
    takes: ["number"],
    cheap: true,
    overloads: [{ when: ["number", "number"], use: "*" }],
  }),
);

const divide = forDoubles("divide");

export function negate(value: Expression, span: Span): Expression {
  if (value.kind === "literal" && typeof value.value === "number") return literal(-value.value);
  return multiply(value, literal(-1), span);
}

const equals = comparison("equals", "===");

const printsSame = runtimeFunction("printsSame", "boolean", {
  takes: ["equated"],
  overloads: [{ when: ["string", "string"], use: "===" }],
});

const same: LowerOperator = (left, right, span) => call(printsSame, [left, right], span);

const constantText = (value: Expression) =>
  value.kind === "literal" && typeof value.value === "string" ? value.value : undefined;

/** The concatenations that hold a character which no number has, so that a further `+` must join too. */
const nonNumeric = new WeakSet<Expression>();

const plus: LowerOperator = (left, right, span) => {
  const constants = [constantText(left), constantText(right)].filter((text) => text !== undefined);
  const isText =
    nonNumeric.has(left) || nonNumeric.has(right) || constants.some((text) => /[^-.\d]/.test(text));
  if (!isText && constants.every((text) => addend(text) !== undefined)) return add(left, right, span);
  const joined = concat([asText(left, span), asText(right, span)]);
  if (isText) nonNumeric.add(joined);
  return joined;
};

export const OPERATORS: Record<BinaryOperator, LowerOperator> = {
  "+": plus,
  "-": subtract,
  "*": multiply,
  "/": (left, right, span) =>
    right.kind === "literal" && typeof right.value === "number" && right.value !== 0
      ? binary("/", asNumber(left, span), right)
      : call(divide, [asNumber(left, span), asNumber(right, span)], span),
  "<": comparison("less", "<"),
  "<=": comparison("atMost", "<="),
  ">": comparison("greater", ">"),
  ">=": comparison("atLeast", ">="),
  "==": equals,
  "!=": (left, right, span) => unary("!", equals(left, right, span)),
  "===": same,
  "!==": (left, right, span) => unary("!", same(left, right, span)),
  "&&": (left, right) => logical("&&", asCondition(left), asCondition(right)),
  "||": (left, right) => logical("||", asCondition(left), asCondition(right)),
  "??": (left, right) => logical("??", left, right),
};
