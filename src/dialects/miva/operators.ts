import { lazyPattern } from "../../../runtime/strings/lazy-pattern.js";
import type { Span } from "../../diagnostics/problem.js";
import { binary, call, logical, once } from "../../ir/build.js";
import type { RuntimeName } from "../../ir/functions.js";
import type { ArithmeticOperator, ComparisonOperator, Expression, LogicalOperator } from "../../ir/nodes.js";
import { runtimeFunction } from "../shared/runtime.js";
import { asInteger, asNumber, asText, asTruth, flag, joined } from "./coerce.js";
import * as rt from "./runtime.js";

export interface Operator {
  /** A higher level binds tighter. */
  level: number;
  /** The operands are conditions, so they may be missing even under `strict`. */
  conditions?: boolean;
  lower(left: Expression, right: Expression, span: Span): Expression;
}

type Lower = Operator["lower"];
type Coerce = (value: Expression) => Expression;

const LOGIC = 1;
export const COMPARISON = 2;
const BITS = 3;
const SUM = 4;
const PRODUCT = 5;
const POWER = 6;

const native =
  (operator: ArithmeticOperator): Lower =>
  (left, right) =>
    binary(operator, asNumber(left), asNumber(right));

function calling(name: RuntimeName, returns: "number" | "string", first: Coerce, second = first): Lower {
  const callee = runtimeFunction(name, returns, { cheap: first === asNumber || first === asInteger });
  return (left, right, span) => call(callee, [first(left), second(right)], span);
}

function comparing(name: RuntimeName, use: ComparisonOperator): Lower {
  const callee = runtimeFunction(name, "boolean", {
    cheap: true,
    overloads: [{ when: ["number", "number"], use }],
  });
  return (left, right, span) =>
    flag(
      startsWithLetter(left) || startsWithLetter(right)
        ? binary(use, asText(left), asText(right))
        : call(callee, [left, right], span),
    );
}

const STARTS_WITH_LETTER = lazyPattern(String.raw`^\p{L}.{0,100}$`, "u");

/** Text that starts with a letter is not a number, so a comparison with it always compares text. */
const startsWithLetter = (node: Expression) =>
  node.kind === "literal" && typeof node.value === "string" && STARTS_WITH_LETTER().test(node.value);

const logic = (operator: LogicalOperator): Operator => ({
  level: LOGIC,
  conditions: true,
  lower: (left, right) => flag(logical(operator, asTruth(left), asTruth(right))),
});

const folded: Coerce = (value) => call(rt.foldCase, [asText(value)]);

const pattern: Coerce = (value) => {
  const parsed = call(rt.pattern, [asText(value)]);
  return value.kind === "literal" ? once(parsed) : parsed;
};

export const JOIN: Operator = { level: SUM, lower: joined };

export const OPERATORS: ReadonlyMap<string, Operator> = new Map(
  Object.entries({
    ROUND: { level: POWER, lower: calling("mivaRound", "string", asNumber, asInteger) },
    CRYPT: { level: POWER, lower: calling("mivaCrypt", "string", asText) },
    MOD: { level: POWER, lower: calling("mod", "number", asInteger) },
    SUBSTR: { level: POWER, lower: calling("mivaSubstr", "string", asText) },
    POW: { level: POWER, lower: calling("mivaPower", "number", asNumber) },
    FMT: { level: POWER, lower: calling("mivaFormat", "string", asText, pattern) },
    "*": { level: PRODUCT, lower: native("*") },
    "/": { level: PRODUCT, lower: calling("divide", "number", asNumber) },
    "+": { level: SUM, lower: native("+") },
    "-": { level: SUM, lower: native("-") },
    $: JOIN,
    BITAND: { level: BITS, lower: native("&") },
    BITOR: { level: BITS, lower: native("|") },
    BITXOR: { level: BITS, lower: native("^") },
    BITSL: { level: BITS, lower: calling("mivaShiftLeft", "number", asInteger) },
    BITSR: { level: BITS, lower: calling("mivaShiftRight", "number", asInteger) },
    IN: { level: COMPARISON, lower: calling("mivaIndexOf", "number", asText) },
    CIN: { level: COMPARISON, lower: calling("mivaIndexOf", "number", folded) },
    EIN: { level: COMPARISON, lower: calling("mivaEndOf", "number", asText) },
    ECIN: { level: COMPARISON, lower: calling("mivaEndOf", "number", folded) },
    EQ: { level: COMPARISON, lower: comparing("mivaEqual", "===") },
    NE: { level: COMPARISON, lower: comparing("mivaUnequal", "!==") },
    GE: { level: COMPARISON, lower: comparing("mivaAtLeast", ">=") },
    LE: { level: COMPARISON, lower: comparing("mivaAtMost", "<=") },
    LT: { level: COMPARISON, lower: comparing("mivaLess", "<") },
    GT: { level: COMPARISON, lower: comparing("mivaGreater", ">") },
    AND: logic("&&"),
    OR: logic("||"),
  }),
);
