import * as ir from "../../ir/build.js";
import { flatMap } from "../../ir/lists.js";
import type { Expression, Statement } from "../../ir/nodes.js";
import { type Content, constantText, ownLineInBranches, type Piece } from "./content.js";
import type { Lowering } from "./lower.js";
import * as runtime from "./runtime.js";
import { asValue, binarySearch, include, lookUp } from "./value.js";

const UNDEFINED = ir.literal(undefined);

/** A render error points at the start of its run, so a run covers at most this much of the source. */
const MAX_RUN_LENGTH = 1000;

/**
 * Returns statements that print the content. The template's own text stays `text`, so it is never escaped.
 */
export function printed(content: Content, lowering: Lowering): Statement[] {
  if (lowering.printsRuns) return printRuns(content, lowering);
  if (content.length === 1) return printPiece(content[0] as Piece, lowering);
  return flatMap(content, (piece) => printPiece(piece, lowering));
}

/** Prints neighbouring pieces as one value, which is a fraction of the code of a statement for each. */
function printRuns(content: Content, lowering: Lowering): Statement[] {
  const statements: Statement[] = [];
  for (let start = 0; start < content.length; ) {
    const first = content[start] as Piece;
    const end = first.kind === "text" ? start : endOfRun(content, start);
    if (first.kind === "text") statements.push(ir.text(first.text, first.span));
    else if (end > start) {
      const value = asValue(content.slice(start, end), lowering);
      statements.push(ir.output(ir.call(runtime.print, [lowering.frame, value]), first.span));
    } else for (const statement of printPiece(first, lowering)) statements.push(statement);
    start = Math.max(end, start + 1);
  }
  return statements;
}

function endOfRun(content: Content, start: number): number {
  let end = start;
  for (let length = 0; end < content.length; end++) {
    length += sourceLength(content[end] as Piece);
    if (length > MAX_RUN_LENGTH) break;
  }
  return end;
}

function sourceLength(piece: Piece): number {
  if (piece.kind === "text") return piece.text.length;
  if (piece.kind !== "trim" && piece.kind !== "ownLine") return piece.span.end - piece.span.start;
  return piece.content.reduce((sum, inner) => sum + sourceLength(inner), 0);
}

/**
 * Tells whether a piece makes less code as one value than as statements. Escaping always needs the
 * statements.
 */
function isSimple(piece: Piece): boolean {
  if (piece.kind === "optional") return constantText(piece.otherwise) !== undefined;
  if (piece.kind !== "trim" && piece.kind !== "ownLine") return false;
  return piece.content.every((inner) => inner.kind === "text" || inner.kind === "value" || isSimple(inner));
}

function printPiece(piece: Piece, lowering: Lowering): Statement[] {
  const { span } = piece;
  const { escaped } = lowering.settings;
  const print = (content: Content): Statement[] => printed(content, lowering);
  const output = (value: Expression, original?: Expression, tagless = false): Statement[] => {
    if (tagless && !escaped) return [ir.output(value, span)];
    const args = escaped && original ? [lowering.frame, value, original] : [lowering.frame, value];
    return [ir.output(ir.call(escaped ? runtime.printEscaped : runtime.print, args), span)];
  };
  const filter = (body: Statement[], change: (text: Expression) => Expression): Statement[] => {
    const text = ir.variable("text");
    return [{ kind: "filter", body, text, result: change(ir.read(text)), span }];
  };

  if (!escaped && isSimple(piece)) return output(asValue([piece], lowering));
  switch (piece.kind) {
    case "text":
      return piece.markup || !escaped ? [ir.text(piece.text, span)] : output(ir.literal(piece.text));
    case "value":
      return output(piece.value, piece.original, piece.tagless);
    case "tag":
      return filter([ir.text(piece.source, span)], (source) =>
        ir.call(runtime.printTag, [lowering.frame, ir.literal(piece.name), source]),
      );
    case "optional": {
      const found = lowering.variable("found");
      const test = ir.binary("!==", ir.assign(found, piece.value), UNDEFINED);
      return [ir.when(test, output(lowering.read(found), piece.original), print(piece.otherwise), span)];
    }
    case "if":
      return [ir.when(piece.test, print(piece.yes), print(piece.no), span)];
    case "select": {
      const result = escaped ? undefined : lookUp(piece);
      if (result) return [ir.output(result, span)];
      const index = lowering.variable("choice");
      const search = binarySearch(lowering.read(index), piece.branches, print, (test, yes, no) => [
        ir.when(test, yes, no, span),
      ]);
      return [ir.effect(ir.assign(index, piece.index), span), ...search];
    }
    case "include":
      return [include(piece, false, lowering)];
    case "trim":
      return filter(print(piece.content), (text) => ir.call(runtime.trim, [text]));
    case "ownLine": {
      const branches = ownLineInBranches(piece.content);
      return branches
        ? print(branches)
        : filter(print(piece.content), (text) => ir.call(runtime.ownLine, [text]));
    }
  }
}
