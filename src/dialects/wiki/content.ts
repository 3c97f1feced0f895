// Content is wikitext whose calls are resolved. It later becomes statements that print it (print.ts) or a
// value (value.ts). Trimming and the newline before a list are applied here if the text allows it.

import { isSpace, startsBlock, trimEnd, trimStart } from "../../../runtime/wiki/text.js";
import type { Span } from "../../diagnostics/problem.js";
import { flatMap } from "../../ir/lists.js";
import type { ComputedPath, Expression } from "../../ir/nodes.js";

/**
 * Says what the text may look like at its ends. A false field is a certainty, and a true one a possibility.
 */
export interface Edges {
  empty: boolean;
  spaceFirst: boolean;
  spaceLast: boolean;
  /** The text may begin a list item or a table. */
  block: boolean;
}

export const UNKNOWN: Edges = { empty: true, spaceFirst: true, spaceLast: true, block: true };
export const TRIMMED: Edges = { empty: true, spaceFirst: false, spaceLast: false, block: true };
/** These are the edges of a number, a word or an error message. */
export const NON_BLANK: Edges = { empty: false, spaceFirst: false, spaceLast: false, block: false };

const ALL_EDGES = Array.from({ length: 16 }, (_, bits): Edges => {
  const has = (bit: number) => (bits & bit) !== 0;
  return { empty: has(1), spaceFirst: has(2), spaceLast: has(4), block: has(8) };
});

/** Every piece has edges, so equal ones are shared. */
function edgesWith(empty: boolean, spaceFirst: boolean, spaceLast: boolean, block: boolean): Edges {
  return ALL_EDGES[(empty ? 1 : 0) | (spaceFirst ? 2 : 0) | (spaceLast ? 4 : 0) | (block ? 8 : 0)] as Edges;
}

export type Piece = { span: Span; edges: Edges } & PieceBody;

type PieceBody =
  /** If `markup` is false, the text is a function's result and counts as data. */
  | { kind: "text"; text: string; markup: boolean }
  | {
      kind: "value";
      value: Expression;
      /** This is the value before it became text, which may be marked as `raw`. */
      original?: Expression;
      /**
       * An `#expr` offers its unprinted number here, so that an outer one can use it. It may also be text.
       */
      result?: Expression;
      /** The value never holds the marker of a tag. */
      tagless?: boolean;
    }
  | { kind: "tag"; name: string; source: string }
  /** `otherwise` is used if the value is undefined. */
  | { kind: "optional"; value: Expression; original?: Expression; otherwise: Content }
  | { kind: "if"; test: Expression; yes: Content; no: Content }
  /** An index of -1 gives nothing. */
  | { kind: "select"; index: Expression; branches: Content[] }
  | { kind: "include"; path: string | ComputedPath; data(captured: boolean): Expression; missing: Content }
  | { kind: "trim" | "ownLine"; content: Content };

export type Content = Piece[];
export type PieceOf<Kind extends Piece["kind"]> = Piece & { kind: Kind };

export function constant(text: string, span: Span, markup = false): Content {
  if (text === "") return [];
  const first = text.charCodeAt(0);
  const last = text.charCodeAt(text.length - 1);
  const edges = edgesWith(false, isSpace(first), isSpace(last), text === "{" || startsBlock(text));
  return [{ kind: "text", text, markup, span, edges }];
}

export function computed(value: Expression, span: Span, edges = UNKNOWN): Content {
  return value.kind === "literal"
    ? constant(`${value.value}`, span)
    : [{ kind: "value", value, span, edges }];
}

export function optional(
  value: Expression,
  otherwise: Content,
  span: Span,
  edges = UNKNOWN,
  original?: Expression,
) {
  return [
    { kind: "optional", value, original, otherwise, span, edges: either(edges, edgesOf(otherwise)) },
  ] as Content;
}

export function branch(test: Expression, yes: Content, no: Content, span: Span): Content {
  if (test.kind === "literal") return test.value ? yes : no;
  return [{ kind: "if", test, yes, no, span, edges: either(edgesOf(yes), edgesOf(no)) }];
}

export function select(index: Expression, branches: Content[], span: Span): Content {
  return [
    { kind: "select", index, branches, span, edges: branches.map(edgesOf).reduce(either, edgesOf([])) },
  ];
}

export const isText = ({ kind }: Piece): boolean => kind === "text";

/** Returns the text, if it is the same in every render. */
export function constantText(content: Content): string | undefined {
  return content.every(isText) ? leadingText(content) : undefined;
}

/** Returns the constant text before the first computed piece. */
export function leadingText(content: Content): string {
  let text = "";
  for (const piece of content) {
    if (piece.kind !== "text") break;
    text += piece.text;
  }
  return text;
}

/** Removes the first `count` characters of the leading text. */
export function drop(content: Content, count: number): Content {
  if (count <= 0) return content.slice();
  let left = count;
  return flatMap(content, (piece) => {
    if (left <= 0 || piece.kind !== "text") return piece;
    const skipped = left;
    left -= piece.text.length;
    const span = { start: Math.min(piece.span.start + skipped, piece.span.end), end: piece.span.end };
    return constant(piece.text.slice(skipped), piece.markup ? span : piece.span, piece.markup);
  });
}

export function either(first: Edges, second: Edges): Edges {
  return edgesWith(
    first.empty || second.empty,
    first.spaceFirst || second.spaceFirst,
    first.spaceLast || second.spaceLast,
    first.block || second.block,
  );
}

export function edgesOf(content: Content): Edges {
  if (content.length === 1) return (content[0] as Piece).edges;
  const whole = { empty: true, spaceFirst: false, spaceLast: false, block: false };
  for (const { edges } of content) {
    if (whole.empty) {
      whole.spaceFirst ||= edges.spaceFirst;
      whole.block ||= edges.block;
      whole.empty = edges.empty;
    }
    whole.spaceLast = edges.spaceLast || (edges.empty && whole.spaceLast);
  }
  return edgesWith(whole.empty, whole.spaceFirst, whole.spaceLast, whole.block);
}

/** Trims only the spaces that are known while compiling, for callers that trim the rest later. */
export function trimConstantEnds(content: Content): Content {
  if (!content[0]?.edges.spaceFirst && !content[content.length - 1]?.edges.spaceLast) return content;
  const lead = leadingText(content);
  const pieces = drop(content, lead.length - trimStart(lead).length);
  for (let last = pieces.at(-1); last?.kind === "text" && last.edges.spaceLast; last = pieces.at(-1)) {
    pieces.splice(-1, 1, ...constant(trimEnd(last.text), last.span, last.markup));
  }
  const [first] = pieces;
  return first?.kind === "ownLine" ? first.content.concat(pieces.slice(1)) : pieces;
}

export function trimmed(content: Content): Content {
  const inner = trimConstantEnds(content);
  const { empty, spaceFirst, spaceLast, block } = edgesOf(inner);
  if (!inner[0] || !(spaceFirst || spaceLast)) return inner;
  const edges = edgesWith(empty || (spaceFirst && spaceLast), false, false, block || spaceFirst);
  return [{ kind: "trim", content: inner, span: inner[0].span, edges }];
}

/** Adds a newline before a result that begins a list item or a table, as MediaWiki does. */
export function onOwnLine(content: Content): Content {
  const edges = edgesOf(content);
  const [first] = content;
  if (!first || !edges.block) return content;
  const lead = leadingText(content);
  if (lead !== "" && (lead !== "{" || constantText(content) !== undefined)) {
    return startsBlock(lead) ? constant("\n", first.span, true).concat(content) : content;
  }
  const spaced = edgesWith(edges.empty, true, edges.spaceLast, true);
  return [{ kind: "ownLine", content, span: first.span, edges: spaced }];
}

/** Applies `onOwnLine` to each branch, because there it can usually be decided while compiling. */
export function ownLineInBranches([piece, other]: Content): Content | undefined {
  if (other) return undefined;
  if (piece?.kind === "if") return branch(piece.test, onOwnLine(piece.yes), onOwnLine(piece.no), piece.span);
  return piece?.kind === "select"
    ? select(piece.index, piece.branches.map(onOwnLine), piece.span)
    : undefined;
}
