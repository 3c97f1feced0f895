import type { Span } from "../../../diagnostics/problem.js";
import { call, literal } from "../../../ir/build.js";
import { isFilled, toText } from "../../../ir/common.js";
import { type RuntimeFunction, runtimeFunction } from "../../../ir/functions.js";
import type { Expression } from "../../../ir/nodes.js";

const toNumber = runtimeFunction("toNumber", "number", {
  takes: ["number"],
  cheap: true,
  overloads: [{ when: ["number"], use: "identity" }],
});

const toFixable = runtimeFunction("toFixable", "any", {
  takes: ["number"],
  cheap: true,
  overloads: [{ when: ["number"], use: "identity" }],
});

const toBigInt = runtimeFunction("toBigInt", "numeric");

const narrow = runtimeFunction("narrow", "any", {
  takes: ["result"],
  returnsArgument: 0,
  cheap: true,
  overloads: [
    { when: ["number"], use: "identity" },
    { when: ["string"], use: "identity" },
  ],
});

const toPlaces = runtimeFunction("toPlaces", "number", { cheap: true });

/** Turns any value into what a function needs. The optimiser drops a conversion that has nothing to do. */
export type Conversion = (value: Expression, span?: Span) => Expression;

export const asIs: Conversion = (value) => value;

/** Turns a result of arithmetic from a bigint into a double, if a double can hold it. */
export const narrowed: Conversion = (value, span) => call(narrow, [value], span);

/** Undoes `narrowed`, so that a bigint stays exact through further arithmetic. */
export const asOperand: Conversion = (value) =>
  value.kind === "call" && value.callee === narrow ? (value.args[0] as Expression) : value;

/** Keeps every digit of a value, even of a literal that is too long for a double. */
export const asDigits: Conversion = (value) => {
  const [digits] = value.kind === "call" && value.callee === toNumber ? value.args : [];
  return digits?.kind === "literal" ? digits : asOperand(value);
};

const conversion =
  (callee: RuntimeFunction): Conversion =>
  (value, span) =>
    call(callee, [asOperand(value)], span);

export const asText = conversion(toText);
export const asNumber = conversion(toNumber);
export const asCondition = conversion(isFilled);
export const asFixable: Conversion = (value, span) => call(toFixable, [asDigits(value)], span);
export const asPlaces: Conversion = (value, span) => call(toPlaces, [asNumber(value, span)], span);

/** Lowers a number that is written with more digits than a double holds. */
export function longLiteral(digits: string, span: Span): Expression {
  return call(digits.includes(".") ? toNumber : toBigInt, [literal(digits)], span);
}
