import type { Span } from "../../diagnostics/problem.js";
import * as ir from "../../ir/build.js";
import { callFragment } from "../../ir/common.js";
import type { RuntimeFunction } from "../../ir/functions.js";
import type { Expression, Statement } from "../../ir/nodes.js";
import { type Content, constantText, ownLineInBranches, type Piece, type PieceOf } from "./content.js";
import type { Lowering } from "./lower.js";
import { printed } from "./print.js";
import * as runtime from "./runtime.js";

/** Longer text is built while rendering, where the budget is charged for it. */
const MAX_FOLDED_LENGTH = 100;

const isShort = (value: unknown): boolean => `${value}`.length <= MAX_FOLDED_LENGTH;

/**
 * Makes the call now if its arguments are constant, because the result may be a name, a case or part of an
 * expression.
 */
export function callOrFold(callee: RuntimeFunction, args: Expression[], span?: Span): Expression {
  const values = args.flatMap((arg) => (arg.kind === "literal" && isShort(arg.value) ? [arg.value] : []));
  const result = values.length === args.length ? (callee.run(...values) as string | boolean) : undefined;
  return result !== undefined && isShort(result) ? ir.literal(result) : ir.call(callee, args, span);
}

/** Returns the content as text, with a marker for each tag. */
export function asValue(content: Content, lowering: Lowering): Expression {
  if (content.length === 1) return pieceValue(content[0] as Piece, lowering);
  const parts: Expression[] = [];
  let text = "";
  for (let index = 0; index < content.length; index++) {
    const piece = content[index] as Piece;
    if (piece.kind === "text") text += piece.text;
    else {
      if (text) parts.push(ir.literal(text));
      parts.push(pieceValue(piece, lowering));
      text = "";
    }
  }
  if (text) parts.push(ir.literal(text));
  return ir.concat(parts.slice());
}

function pieceValue(piece: Piece, lowering: Lowering): Expression {
  switch (piece.kind) {
    case "text":
      return ir.literal(piece.text);
    case "value":
      return piece.value;
    case "tag":
      return ir.call(runtime.hideTag, [lowering.frame, ir.literal(piece.name), ir.literal(piece.source)]);
    case "optional":
      return ir.logical("??", piece.value, asValue(piece.otherwise, lowering));
    case "if":
      return ir.conditional(piece.test, asValue(piece.yes, lowering), asValue(piece.no, lowering));
    case "select":
      return lookUp(piece) ?? selectedValue(piece, lowering);
    case "include":
      return ir.call(callFragment, [fragment(include(piece, true, lowering))]);
    case "trim":
      return ir.call(runtime.trim, [asValue(piece.content, lowering)]);
    case "ownLine": {
      const branches = ownLineInBranches(piece.content);
      return branches
        ? asValue(branches, lowering)
        : ir.call(runtime.ownLine, [asValue(piece.content, lowering)]);
    }
  }
}

function selectedValue({ index, branches }: PieceOf<"select">, lowering: Lowering): Expression {
  const choice = lowering.variable("choice");
  const search = binarySearch(
    lowering.read(choice),
    branches,
    (content) => asValue(content, lowering),
    ir.conditional,
  );
  return ir.sequence([ir.assign(choice, index), search]);
}

/** No fragment runs within itself, so the variables in it can all belong to the template. */
export function fragment(statement: Statement): Expression {
  return { kind: "fragment", params: [], body: [statement], markup: false, locals: [] };
}

export function include(piece: PieceOf<"include">, captured: boolean, lowering: Lowering): Statement {
  const { path, span } = piece;
  const otherwise = printed(piece.missing, lowering);
  return { kind: "include", path, fromRoot: true, data: piece.data(captured), fills: [], otherwise, span };
}

/** Reads the result of a `#switch` from a list, if all its results are constant. */
export function lookUp({ index, branches }: PieceOf<"select">): Expression | undefined {
  const texts = branches.map(constantText);
  if (texts.includes(undefined)) return undefined;
  return ir.call(runtime.pick, [ir.once(ir.list(texts.map(ir.literal))), index]);
}

/** Finds a branch by binary search, so that time and nesting grow slowly with the number of branches. */
export function binarySearch<Code>(
  index: Expression,
  branches: Content[],
  lower: (content: Content) => Code,
  choose: (test: Expression, yes: Code, no: Code) => Code,
): Code {
  const search = (first: number, last: number): Code => {
    if (first === last) return lower(branches[first] ?? []);
    const middle = Math.ceil((first + last) / 2);
    return choose(ir.binary("<", index, ir.literal(middle)), search(first, middle - 1), search(middle, last));
  };
  return search(-1, branches.length - 1);
}
