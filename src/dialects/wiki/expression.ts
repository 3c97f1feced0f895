// MediaWiki splices arguments into an expression as text. Here the expression is parsed once, with a hole for
// each argument, and compiled for the case that every hole is a plain number. In any other case, the text
// goes to the runtime parser.

import { catchExpressionError, ExpressionError } from "../../../runtime/wiki/expr/errors.js";
import { evaluate, wikiCondition, wikiExpr } from "../../../runtime/wiki/expr/evaluate.js";
import { ExpressionReader, MAX_PENDING } from "../../../runtime/wiki/expr/reader.js";
import { pastedCharacter } from "../../diagnostics/catalogue/general.js";
import { badExpression } from "../../diagnostics/catalogue/wiki.js";
import type { Span } from "../../diagnostics/problem.js";
import * as ir from "../../ir/build.js";
import type { Expression } from "../../ir/nodes.js";
import { walk } from "../../ir/walk.js";
import { arithmetic, needsParser } from "./arithmetic.js";
import {
  branch,
  type Content,
  computed,
  constant,
  constantText,
  NON_BLANK,
  type Piece,
  trimConstantEnds,
} from "./content.js";
import type { FunctionCall } from "./functions.js";
import type { Lowering } from "./lower.js";
import * as runtime from "./runtime.js";

/** Each hole takes a variable, so an expression with more is left to the runtime parser. */
const MAX_HOLES = 200;

interface Compiled {
  /** These steps evaluate the holes, and then store the result of the arithmetic in `number`. */
  setup: Expression[];
  number?: Expression;
  /** This gives the expression as text, for the runtime parser. */
  source: Expression;
}

/**
 * Splits content into constant texts and the holes between them. There is always one more text than holes.
 */
function splitAtHoles(content: Content) {
  const texts = [""];
  const holes: Content = [];
  for (const piece of content) {
    if (piece.kind === "text") texts[texts.length - 1] += piece.text;
    else {
      holes.push(piece);
      texts.push("");
    }
  }
  return { texts, holes };
}

function compile(content: Content, span: Span, lowering: Lowering): Compiled {
  const { texts, holes } = splitAtHoles(content);
  const operands = holes.slice(0, MAX_HOLES).map((hole, index) => storeHole(hole, index, lowering));
  const numbers = operands.map(({ number }) => number);
  const code = operands.length === holes.length ? readWithHoles(texts, numbers, span, lowering) : undefined;
  if (!code) return { setup: [], source: lowering.value(content) };

  walk([code], (node) => lowering.source.count(span, node.kind === "literal" ? 0 : 1));
  const number = lowering.variable("number");
  const setup = [...operands.map(({ evaluate }) => evaluate()), ir.assign(number, code)];
  const parts = texts.flatMap((text, index) =>
    [text ? ir.literal(text) : [], operands[index]?.text ?? []].flat(),
  );
  return { setup, number: ir.read(number), source: ir.concat(parts) };
}

/**
 * Stores a hole's value in a variable, so that it is evaluated once and can be read as a number or as text.
 */
function storeHole(hole: Piece, index: number, lowering: Lowering) {
  const inner = hole.kind === "value" ? hole.result : undefined;
  const variable = lowering.variable(inner ? "inner" : "operand", index);
  const kept = ir.read(variable);
  const args = [kept, ...lowering.editionArguments];
  return {
    evaluate: () => ir.assign(variable, inner ?? lowering.value([hole])),
    number: inner ? ir.call(runtime.reread, args) : ir.call(runtime.number, [kept]),
    text: inner ? ir.call(runtime.resultText, args) : kept,
  };
}

/** Compiles the arithmetic, if plain numbers in the holes make a well-formed expression. */
function readWithHoles(texts: string[], numbers: Expression[], span: Span, lowering: Lowering) {
  const reader = new ExpressionReader(arithmetic, lowering.in2006);
  let reached = 0;
  const result = catchExpressionError(() => {
    for (const [index, text] of texts.entries()) {
      reached = index;
      reader.read(text);
      const code = numbers[index];
      if (code) reader.operand({ code, isInteger: false, depth: 0 });
    }
    return reader.finish();
  });
  if (result instanceof ExpressionError) {
    if (isCertain(result, texts, reached)) warn(result, span, lowering);
    return undefined;
  }
  // The comparison leaves room for a minus sign in a hole, which would be one more pending operator.
  return result && !needsParser(result) && reader.peak < MAX_PENDING ? result.code : undefined;
}

/**
 * Tells whether the error occurs whatever the holes hold. A hole can fix most errors, because it may hold an
 * operator, a bracket, or the rest of a word or an entity.
 */
function isCertain({ kind, token }: ExpressionError, texts: string[], reached: number): boolean {
  const text = (texts[reached] as string).toLowerCase();
  const isLast = reached === texts.length - 1;
  switch (kind) {
    case "punctuation":
      return !"&;!".includes(token);
    case "word":
      return !(reached > 0 && text.startsWith(token)) && (isLast || !text.endsWith(token));
    case "operand":
      return isLast && /[-+*/^<=>]$/.test(text);
    case "division":
      return !texts.some((other, index) => index < texts.length - 1 && /[\d.]\s*$/.test(other.slice(-20)));
    default:
      return false;
  }
}

function warn(error: ExpressionError, span: Span, lowering: Lowering): void {
  lowering.warn(span, pastedCharacter(error.token) ?? badExpression(error.message(lowering.in2006)));
}

/** Returns the text of an expression without holes, and warns if it always prints an error. */
function checkedConstant(content: Content, span: Span, lowering: Lowering): string | undefined {
  const text = constantText(content);
  const result = text === undefined ? undefined : evaluate(text, lowering.in2006);
  if (result instanceof ExpressionError) warn(result, span, lowering);
  return text;
}

/** Chooses `use(number)` if the compiled arithmetic gave a number, and `slow` if it gave NaN. */
function orElse(number: Expression | undefined, use: (number: Expression) => Expression, slow: Expression) {
  return number ? ir.conditional(ir.binary("===", number, number), use(number), slow) : slow;
}

export function lowerExpr(argument: Content, span: Span, lowering: Lowering): Content {
  const content = trimConstantEnds(argument);
  const constantSource = checkedConstant(content, span, lowering);
  if (constantSource !== undefined) return constant(wikiExpr(constantSource, lowering.in2006), span);

  const { setup, number, source } = compile(content, span, lowering);
  const slow = ir.call(runtime.expr, [source, ...lowering.editionArguments], span);
  const result = number && ir.sequence([...setup, orElse(number, (value) => value, slow)]);
  const value = result ? ir.call(runtime.resultText, [result, ...lowering.editionArguments], span) : slow;
  // The result is empty only if the expression holds nothing but brackets and spaces.
  const empty = !content.some((piece) => piece.kind === "text" && /[!-'*-~]/.test(piece.text));
  return [{ kind: "value", value, result, tagless: true, span, edges: { ...NON_BLANK, empty } }];
}

export function lowerIfExpr(call: FunctionCall): Content {
  const { span, lowering } = call;
  const content = trimConstantEnds(call.first);
  const constantSource = checkedConstant(content, span, lowering);
  const [yes, no] = [call.content(1), call.content(2)];
  if (constantSource !== undefined) {
    const outcome = wikiCondition(constantSource, lowering.in2006);
    return typeof outcome === "string" ? constant(outcome, span) : outcome ? yes : no;
  }

  const { setup, number, source } = compile(content, span, lowering);
  const outcome = lowering.variable("outcome");
  const test = orElse(
    number,
    (value) => ir.binary("!==", value, ir.literal(0)),
    ir.call(runtime.condition, [source, ...lowering.editionArguments], span),
  );
  const isTrue = ir.binary("===", ir.sequence([...setup, ir.assign(outcome, test)]), ir.literal(true));
  return branch(
    isTrue,
    yes,
    branch(ir.read(outcome), computed(ir.read(outcome), span, NON_BLANK), no, span),
    span,
  );
}
