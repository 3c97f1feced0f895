import { parseInfix } from "../../../shared/precedence.js";
import type { BinaryOperator, Expression } from "../../ast.js";
import type { TagReader } from "../reader.js";

type ReadOperand = (reader: TagReader) => Expression;

/** An operator with a higher number binds more tightly. */
const PRECEDENCE: Record<BinaryOperator, number> = {
  "??": 1,
  "||": 2,
  "&&": 3,
  "==": 4,
  "!=": 4,
  "===": 4,
  "!==": 4,
  "<": 5,
  "<=": 5,
  ">": 5,
  ">=": 5,
  "+": 6,
  "-": 6,
  "*": 7,
  "/": 7,
};

/** The longest come first, so that `<=` is not read as `<`. */
const OPERATORS = (Object.keys(PRECEDENCE) as BinaryOperator[]).sort((a, b) => b.length - a.length);

export function readBinary(reader: TagReader, readOperand: ReadOperand): Expression {
  return parseInfix<BinaryOperator, Expression>({
    operand: () => readOperand(reader),
    operator: () => {
      const next = reader.text[reader.at];
      return next === undefined
        ? undefined
        : OPERATORS.find((operator) => operator[0] === next && reader.eat(operator));
    },
    level: (operator) => PRECEDENCE[operator],
    combine(operator, left, right) {
      return { kind: "binary", span: { start: left.span.start, end: right.span.end }, left, operator, right };
    },
  });
}

export function readUnary(reader: TagReader, readOperand: ReadOperand): Expression | undefined {
  const start = reader.at;
  const operator = reader.eat("!") ? "!" : reader.eat("-") ? "-" : undefined;
  if (operator === undefined) return undefined;
  const operand = reader.nested(readOperand);
  return { kind: "unary", span: reader.spanFrom(start), operator, operand };
}
