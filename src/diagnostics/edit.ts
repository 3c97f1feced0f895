import type { Span } from "./problem.js";

/** Replaces what stands in `span` by `text`. */
export interface Edit {
  span: Span;
  text: string;
}

/** The edits must be in source order, and must not overlap. */
export function applyEdits(text: string, edits: Edit[]): string {
  const pieces = edits.map(
    (edit, index) => text.slice(edits[index - 1]?.span.end, edit.span.start) + edit.text,
  );
  return pieces.join("") + text.slice(edits.at(-1)?.span.end);
}
