import type { Span } from "../../../diagnostics/problem.js";
import type { Document } from "./document.js";
import type { Location } from "./results.js";

/** A cursor stands between characters, so it touches a span at both of its ends. */
export const touches = ({ start, end }: Span, offset: number) => start <= offset && offset <= end;

export const isWithin = (inner: Span, outer: Span) => outer.start <= inner.start && inner.end <= outer.end;

/** The run of characters around an offset that each match `character`. */
export function wordAround(text: string, offset: number, character = /[\p{L}\p{M}\p{N}_]/u): Span {
  let [start, end] = [offset, offset];
  while (character.test(text.charAt(start - 1))) start--;
  while (character.test(text.charAt(end))) end++;
  return { start, end };
}

export function startOf({ path, text }: Pick<Document, "path" | "text">): Location {
  return { path, text, span: { start: 0, end: 0 } };
}
