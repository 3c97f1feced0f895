import type { Span } from "../../diagnostics/problem.js";
import { binary, call } from "../../ir/build.js";
import { type RuntimeName, runtimeFunction } from "../../ir/functions.js";
import type { ComparisonOperator, Expression } from "../../ir/nodes.js";
import { asDigits } from "./conversions.js";

const comparable = runtimeFunction("comparable", "number", {
  takes: ["bounded"],
  overloads: [{ when: ["number", "number"], use: "identity" }],
});

const equalsNumber = runtimeFunction("equalsNumber", "boolean", {
  takes: ["equated"],
  overloads: [{ when: ["number", "number"], use: "===" }],
});

const equalsWord = runtimeFunction("equalsWord", "boolean", {
  takes: ["equated"],
  overloads: [{ when: ["string", "string"], use: "===" }],
});

/** At most 14 digits. A number with more than 8 before its point may be meant as a timestamp. */
const SHORT_NUMBER = /^-?\d{1,8}(\.\d{1,6})?$/;

function isShortNumber(node: Expression): boolean {
  return node.kind === "literal" && typeof node.value === "number" && SHORT_NUMBER.test(`${node.value}`);
}

/** Numbers and ISO text have a digit at their start, or after a sign. */
function isWord(node: Expression): boolean {
  return node.kind === "literal" && typeof node.value === "string" && !/^[-+]?\d/.test(node.value);
}

/** `name` is the general runtime function. A literal on either side allows a smaller and faster one. */
export function comparison(name: RuntimeName, operator: ComparisonOperator) {
  const isEquality = operator === "===";
  const compare = runtimeFunction(name, "boolean", {
    takes: [isEquality ? "equated" : "ordered"],
    overloads: [{ when: ["number", "number"], use: operator }],
  });
  return (first: Expression, second: Expression, span: Span): Expression => {
    const [left, right] = [asDigits(first), asDigits(second)];
    const [value, bound] = right.kind === "literal" ? [left, right] : [right, left];
    if (isEquality && isWord(bound)) return call(equalsWord, [value, bound], span);
    if (!isShortNumber(bound)) return call(compare, [left, right], span);
    if (isEquality) return call(equalsNumber, [value, bound], span);
    const standIn = call(comparable, [value, bound], span);
    return bound === right ? binary(operator, standIn, bound) : binary(operator, bound, standIn);
  };
}
