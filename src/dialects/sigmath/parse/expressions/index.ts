import type { Expression } from "../../ast.js";
import type { TagReader } from "../reader.js";
import { readList, readParenthesized } from "./brackets.js";
import { readCall } from "./call.js";
import { readBoolean, readNumber, readString } from "./literals.js";
import { readMembers } from "./member.js";
import { readObject } from "./object.js";
import { readBinary, readUnary } from "./operators.js";
import { readVariableOrLambda } from "./variable.js";

/** The forms that an operand can start with, in the order tried. Each returns undefined if the text is not its own. */
const OPERANDS: ((reader: TagReader) => Expression | undefined)[] = [
  readVariableOrLambda,
  readNumber,
  readString,
  readParenthesized,
  readList,
  readObject,
  readBoolean,
  readCall,
];

export function readExpression(reader: TagReader): Expression {
  return readBinary(reader, readOperand);
}

function readOperand(reader: TagReader): Expression {
  return readUnary(reader, readOperand) ?? readMembers(reader, readPrimary(reader));
}

function readPrimary(reader: TagReader): Expression {
  reader.state.count(reader.at);
  for (const read of OPERANDS) {
    const node = read(reader);
    if (node) return node;
  }
  return reader.missing("a value", reader.sees("=") ? reader.advice() : undefined);
}
