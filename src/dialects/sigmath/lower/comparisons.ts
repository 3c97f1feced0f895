import type { Span } from "../../../diagnostics/problem.js";
import { binary, call } from "../../../ir/build.js";
import { type CoreName, runtimeFunction } from "../../../ir/functions.js";
import type { ComparisonOperator, Expression } from "../../../ir/nodes.js";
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

/** `comparable` takes at most 14 digits. A number with more than 8 before its point may be meant as a timestamp. */
const SHORT_NUMBER = /^-?\d{1,8}(\.\d{1,6})?$/;

function isShortNumber(node: Expression): boolean {
  return node.kind === "literal" && typeof node.value === "number" && SHORT_NUMBER.test(`${node.value}`);
}

/** Whether a node is a constant text that can be neither a number nor an ISO time, which start with a digit or a sign. */
function isWord(node: Expression): boolean {
  return node.kind === "literal" && typeof node.value === "string" && !/^[-+]?\d/.test(node.value);
}

/** Lowers a comparison to the runtime function `name`, or to a smaller and faster one if either side is a literal. */
export function comparison(name: CoreName, operator: ComparisonOperator) {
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
    const double = call(comparable, [value, bound], span);
    return bound === right ? binary(operator, double, bound) : binary(operator, bound, double);
  };
}
