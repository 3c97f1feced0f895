// This file lets the runtime's `ExpressionReader` build code instead of numbers, so that both share one
// grammar.

import { raise } from "../../../runtime/wiki/expr/errors.js";
import { numbers } from "../../../runtime/wiki/expr/operators.js";
import type { Infix, Prefix, Semantics } from "../../../runtime/wiki/expr/reader.js";
import { wikiInteger } from "../../../runtime/wiki/index.js";
import type { PhpNumber } from "../../../runtime/wiki/number.js";
import * as ir from "../../ir/build.js";
import type { RuntimeName } from "../../ir/functions.js";
import type { Expression } from "../../ir/nodes.js";
import { runtimeFunction } from "../shared/runtime.js";

export interface Operand {
  /** The code gives NaN if the runtime parser has to compute the result instead. */
  code: Expression;
  /** PHP holds the value as an integer, not as a double. */
  isInteger: boolean;
  constant?: PhpNumber;
  depth: number;
}

/** Deeper code is left to the runtime parser, which does not recurse. */
const MAX_DEPTH = 100;

const NEEDS_PARSER: Operand = { code: ir.literal(Number.NaN), isInteger: false, depth: 0 };

/** Names the runtime function, and says if its result is an integer always, or only when the operands are. */
type RuntimeOperator = [name: RuntimeName, integer?: "always" | "kept"];

const INFIX: Record<Exclude<Infix, "+" | "-" | "*">, RuntimeOperator> = {
  "/": ["wikiDivide", "kept"],
  "^": ["wikiPower"],
  e: ["wikiScale"],
  mod: ["wikiMod", "always"],
  fmod: ["wikiRemainder"],
  round: ["wikiRound"],
  "=": ["wikiEqual", "always"],
  "<>": ["wikiUnequal", "always"],
  "<": ["wikiLess", "always"],
  ">": ["wikiGreater", "always"],
  "<=": ["wikiAtMost", "always"],
  ">=": ["wikiAtLeast", "always"],
  and: ["wikiAnd", "always"],
  or: ["wikiOr", "always"],
};

const PREFIX: Record<Exclude<Prefix, "+" | "-">, RuntimeOperator> = {
  not: ["wikiNot", "always"],
  trunc: ["wikiTrunc", "always"],
  abs: ["abs", "kept"],
  floor: ["floor"],
  ceil: ["ceil"],
  sqrt: ["sqrt"],
  exp: ["wikiExp"],
  ln: ["wikiLn"],
  sin: ["wikiSin"],
  cos: ["wikiCos"],
  tan: ["wikiTan"],
  asin: ["wikiAsin"],
  acos: ["wikiAcos"],
  atan: ["wikiAtan"],
};

const call = (name: RuntimeName, args: Expression[]): Expression =>
  ir.call(runtimeFunction(name, "number", { cheap: true }), args);

function known(constant: PhpNumber): Operand {
  const isInteger = typeof constant === "bigint";
  return {
    code: ir.literal(isInteger ? wikiInteger(Number(constant)) : constant),
    isInteger,
    constant,
    depth: 0,
  };
}

function result(code: Expression, operands: Operand[], integer: RuntimeOperator[1]): Operand {
  const depth = Math.max(...operands.map((operand) => operand.depth)) + 1;
  if (depth > MAX_DEPTH || operands.includes(NEEDS_PARSER)) return NEEDS_PARSER;
  const isKept = integer === "kept" && operands.every((operand) => operand.isInteger);
  return {
    code: isKept ? call("wikiInteger", [code]) : code,
    isInteger: isKept || integer === "always",
    depth,
  };
}

function viaRuntime([name, integer]: RuntimeOperator, operands: Operand[]): Operand {
  const args = operands.map(({ code }) => code);
  return result(call(name, args), operands, integer);
}

export const arithmetic: Semantics<Operand> = {
  number: known,

  prefix(operator, operand) {
    if (operand.constant !== undefined) return known(numbers.prefix(operator, operand.constant));
    if (operator === "+") return operand;
    if (operator === "-") return result(ir.unary("-", operand.code), [operand], "kept");
    return viaRuntime(PREFIX[operator], [operand]);
  },

  infix(operator, left, right) {
    const { constant } = right;
    if (left.constant !== undefined && constant !== undefined) {
      return known(numbers.infix(operator, left.constant, constant));
    }
    const divides = operator === "/" || operator === "mod" || operator === "fmod";
    if (divides && constant !== undefined && Number(constant) === 0) raise("division");
    // Whether a power of integers is an integer depends on the exponent's sign.
    if ((operator === "^" || operator === "e") && left.isInteger && right.isInteger) return NEEDS_PARSER;
    if (
      operator === "+" ||
      operator === "-" ||
      operator === "*" ||
      (operator === "/" && constant !== undefined)
    ) {
      return result(ir.binary(operator, left.code, right.code), [left, right], "kept");
    }
    return viaRuntime(INFIX[operator], [left, right]);
  },
};

export const needsParser = (operand: Operand): boolean => operand === NEEDS_PARSER;
