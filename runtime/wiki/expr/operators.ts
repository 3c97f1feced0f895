// This file defines the operators. Written numbers are doubles. `trunc`, `mod` and truth values give 64-bit
// integers, which stay integers until they meet a double or overflow.

import { fitsInteger, type PhpNumber } from "../number.js";
import { raise } from "./errors.js";
import { power } from "./power.js";
import type { Infix, Prefix, Semantics } from "./reader.js";
import { round } from "./round.js";

type Operation = (left: PhpNumber, right: PhpNumber) => PhpNumber;

const truth = (test: boolean): bigint => (test ? 1n : 0n);
const isTrue = (value: PhpNumber): boolean => Number(value) !== 0;
const divisor = <Value extends PhpNumber>(value: Value): Value => (isTrue(value) ? value : raise("division"));

/** A value that is too large wraps around, as it does in a PHP cast. */
function toInteger(value: PhpNumber): bigint {
  if (typeof value === "bigint") return value;
  return Number.isFinite(value) ? BigInt.asIntN(64, BigInt(Math.trunc(value))) : 0n;
}

/** Two integers give an integer if `exact` returns one that fits in 64 bits. */
function arithmetic(
  left: PhpNumber,
  right: PhpNumber,
  exact: (left: bigint, right: bigint) => bigint | undefined,
  double: (left: number, right: number) => number,
): PhpNumber {
  const result = typeof left === "bigint" && typeof right === "bigint" ? exact(left, right) : undefined;
  return result !== undefined && fitsInteger(result) ? result : double(Number(left), Number(right));
}

/** Returns the sign of the difference, or NaN. */
function order(left: PhpNumber, right: PhpNumber): number {
  const [a, b] = typeof left === typeof right ? [left, right] : [Number(left), Number(right)];
  return a === b ? 0 : a < b ? -1 : a > b ? 1 : Number.NaN;
}

function exactPower(base: bigint, exponent: bigint): bigint | undefined {
  if (exponent < 0n) return undefined;
  if (exponent < 64n) return base ** exponent;
  return base * base > 1n ? undefined : base ** (2n + (exponent % 2n));
}

// biome-ignore format: a table
const INFIX: Record<Infix, Operation> = {
  "+": (left, right) => arithmetic(left, right, (a, b) => a + b, (a, b) => a + b),
  "-": (left, right) => arithmetic(left, right, (a, b) => a - b, (a, b) => a - b),
  "*": (left, right) => arithmetic(left, right, (a, b) => a * b, (a, b) => a * b),
  "/": (left, right) => arithmetic(left, divisor(right), (a, b) => (a % b ? undefined : a / b), (a, b) => a / b),
  "^": (left, right) => arithmetic(left, right, exactPower, power),
  e: (left, right) => INFIX["*"](left, INFIX["^"](10n, right)),
  mod: (left, right) => toInteger(left) % divisor(toInteger(right)),
  fmod: (left, right) => Number(left) % Number(divisor(right)),
  round: (left, right) => round(Number(left), Number(toInteger(right))),
  "=": (left, right) => truth(order(left, right) === 0),
  "<>": (left, right) => truth(order(left, right) !== 0),
  "<": (left, right) => truth(order(left, right) < 0),
  ">": (left, right) => truth(order(left, right) > 0),
  "<=": (left, right) => truth(order(left, right) <= 0),
  ">=": (left, right) => truth(order(left, right) >= 0),
  and: (left, right) => truth(isTrue(left) && isTrue(right)),
  or: (left, right) => truth(isTrue(left) || isTrue(right)),
};

function prefix(operator: Prefix, operand: PhpNumber): PhpNumber {
  const value = Number(operand);
  switch (operator) {
    case "+":
      return operand;
    case "-":
      return INFIX["*"](operand, -1n);
    case "not":
      return truth(!isTrue(operand));
    case "abs":
      return typeof operand === "number" ? Math.abs(operand) : INFIX["*"](operand, value < 0 ? -1n : 1n);
    case "trunc":
      return toInteger(operand);
    case "sqrt":
      return value >= 0 ? Math.sqrt(value) : raise("root");
    case "ln":
      return value <= 0 ? raise("logarithm") : Math.log(value);
    case "asin":
    case "acos":
      return Math.abs(value) > 1 ? raise("domain", operator) : Math[operator](value);
    default:
      return Math[operator](value);
  }
}

export const numbers: Semantics<PhpNumber> = {
  number: (value) => value,
  prefix,
  infix: (operator, left, right) => INFIX[operator](left, right),
};
