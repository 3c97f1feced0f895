import * as ir from "../../ir/build.js";
import { flatMap } from "../../ir/lists.js";
import type { Expression, Statement } from "../../ir/nodes.js";
import { type Content, constantText, ownLineInBranches, type Piece } from "./content.js";
import type { Lowering } from "./lower.js";
import * as runtime from "./runtime.js";
import { asValue, binarySearch, include, lookUp } from "./value.js";

const UNDEFINED = ir.literal(undefined);

/**
 * Returns statements that print the content. The template's own text stays `text`, so it is never escaped.
 */
export function printed(content: Content, lowering: Lowering): Statement[] {
  if (content.length === 1) return printPiece(content[0] as Piece, lowering);
  return flatMap(content, (piece) => printPiece(piece, lowering));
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
