import { isComparison, readFormula, type Semantics, SPACES } from "../../../runtime/terremote/formula.js";
import { nestedTooDeeply, unexpected } from "../../diagnostics/catalogue/general.js";
import type { Span } from "../../diagnostics/problem.js";
import { MAX_NESTING, type Source } from "../../diagnostics/source.js";
import * as ir from "../../ir/build.js";
import type { Expression } from "../../ir/nodes.js";
import type { Lowering } from "./lower.js";
import type { Call, Part } from "./parse.js";
import * as runtime from "./runtime.js";

/**
 * This character stands for a value while the formula is read. `STRAY` keeps it out of the template's own
 * text.
 */
const HOLE = "#";
/** No value could make these characters part of a valid formula. */
const STRAY = /[^-+*/<>=!().\d \t\r\nifb]/u;
/** Each value takes two variables, so a formula with more is read while rendering. */
const MAX_VALUES = 100;

const FORMATS = { i: runtime.integer, f: runtime.float, b: runtime.boolean };
const HINT = "$math knows numbers, brackets and + - * / < <= > >= = == !=.";

/** Builds a formula's code. `operands` holds the value of each hole, by its offset. */
function semantics(source: Source, span: Span, operands: Map<number, Expression>): Semantics<Expression> {
  return {
    number(value) {
      source.count(span);
      return ir.literal(value);
    },
    other: (at) => operands.get(at),
    negate(operand) {
      source.count(span);
      return ir.unary("-", operand);
    },
    combine(operator, left, right) {
      if (operator === "/") return ir.binary("/", left, ir.call(runtime.divisor, [right]));
      const result = ir.binary(operator, left, right);
      return isComparison(operator) ? ir.unary("+", result) : result;
    },
  };
}

/**
 * Lowers `$math` to arithmetic. If a value is not a plain number or not an operand, the runtime parses the
 * spliced text instead.
 */
export function lowerMath(lowering: Lowering, { args, span }: Call): Expression {
  const { source, temporaries } = lowering;
  const parts = args.flat();
  for (const part of parts) if (part.kind === "text") refuseStray(lowering, part.written, part.span);
  const spliced = (text: Expression) => ir.call(runtime.math, [text], span);
  if (parts.filter((part) => part.kind !== "text").length > MAX_VALUES) return spliced(lowering.text(parts));

  return temporaries.during(() => {
    const reads: Expression[] = [];
    const operands = new Map<number, Expression>();
    const pieces: Expression[] = [];
    let text = "";
    for (const part of parts) {
      if (part.kind === "text") {
        pieces.push(ir.literal(part.written));
        text += part.written.replace(SPACES, "");
        continue;
      }
      const computed = lowering.value(part);
      const value = temporaries.take("value");
      const number = temporaries.take("number");
      reads.push(ir.assign(value, computed), ir.assign(number, ir.call(runtime.operand, [ir.read(value)])));
      pieces.push(ir.call(runtime.text, [ir.read(value)]));
      operands.set(text.length, ir.read(number));
      text += HOLE;
    }

    const formula = readFormula(text, semantics(source, span, operands));
    if ("expected" in formula) {
      if (operands.size > 0) return ir.sequence([...reads, spliced(ir.concat(pieces))]);
      const { at, expected } = formula;
      throw source.error(
        spanOfCharacter(at, parts, span),
        unexpected(text.charAt(at) || "}", expected, HINT),
      );
    }
    if (formula.depth > MAX_NESTING) throw source.error(span, nestedTooDeeply(MAX_NESTING));
    const direct = ir.call(FORMATS[formula.format], [formula.value], span);
    if (operands.size === 0) return direct;

    // NaN marks a value that is not a plain number, and only NaN differs from itself.
    const allPlain = [...operands.values()]
      .map((number) => ir.binary("===", number, number))
      .reduce((left, right) => ir.logical("&&", left, right));
    return ir.sequence([...reads, ir.conditional(allPlain, direct, spliced(ir.concat(pieces)))]);
  });
}

function refuseStray({ source }: Lowering, written: string, span: Span): void {
  const stray = STRAY.exec(written);
  if (stray === null) return;
  const start = span.start + stray.index;
  throw source.error({ start, end: start + 1 }, unexpected(stray[0], "a number or an operator", HINT));
}

/** Finds a character of a constant formula in the source. `index` does not count spaces. */
function spanOfCharacter(index: number, [part]: Part[], call: Span): Span {
  let start = call.end - 1;
  if (part?.kind === "text") {
    let seen = 0;
    for (const character of part.written.matchAll(/[^ \t\r\n]/g)) {
      if (seen++ === index) start = part.span.start + character.index;
    }
  }
  return { start, end: start + 1 };
}
