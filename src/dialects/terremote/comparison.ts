import * as ir from "../../ir/build.js";
import type { ComparisonOperator, Expression } from "../../ir/nodes.js";
import type { Lowering } from "./lower.js";
import type { Part, Text } from "./parse.js";
import * as runtime from "./runtime.js";

const OPERATORS: Record<string, [operator: ComparisonOperator, caseMatters: boolean]> = {
  "<": ["<", false],
  "<=": ["<=", false],
  ">": [">", false],
  ">=": [">=", false],
  "=": ["===", false],
  "==": ["===", false],
  "!=": ["!==", false],
  "<<": ["<", true],
  "<<=": ["<=", true],
  ">>": [">", true],
  ">>=": [">=", true],
  "===": ["===", true],
  "!!=": ["!==", true],
};

const ESCAPE_OR_OPERATOR = /\\.|<<?=?|>>?=?|!!?=|={1,3}/gs;

/** Lowers a comparison at the first operator in the template's own text, if there is one. */
export function lowerComparison(lowering: Lowering, parts: Part[]): Expression | undefined {
  for (const [index, part] of parts.entries()) {
    if (part.kind !== "text") continue;
    for (const { 0: written, index: at } of part.written.matchAll(ESCAPE_OR_OPERATOR)) {
      const meaning = OPERATORS[written];
      if (meaning === undefined) continue;
      const left = lowering.text([...parts.slice(0, index), slice(part, 0, at)]);
      const right = lowering.text([slice(part, at + written.length), ...parts.slice(index + 1)]);
      return compare(...meaning, [left, right]);
    }
  }
  return undefined;
}

function slice(text: Text, from: number, to?: number): Text {
  return { ...text, written: text.written.slice(from, to) };
}

function compare(operator: ComparisonOperator, caseMatters: boolean, sides: Expression[]): Expression {
  const folded = caseMatters ? sides : sides.map((side) => ir.call(runtime.lower, [side]));
  const [left, right] = folded as [Expression, Expression];
  const test =
    operator === "===" || operator === "!=="
      ? ir.binary(operator, left, right)
      : ir.binary(operator, ir.call(runtime.order, folded), ir.literal(0));
  return ir.call(runtime.boolean, [test]);
}
