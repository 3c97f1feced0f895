/** A long line is cut this many characters before the position, and twice as many after it. */
const CONTEXT_LENGTH = 60;

/** Shows a numbered line, with carets under `width` characters from `column`. */
export function codeFrame(text: string, line: number, column: number, width: number): string {
  const start = column - 1;
  const from = Math.max(0, start - CONTEXT_LENGTH);
  const to = start + 2 * CONTEXT_LENGTH;
  const before = (from > 0 ? "…" : "") + text.slice(from, start);
  const after = text.slice(start, to) + (to < text.length ? "…" : "");
  // Tabs stay tabs, so that the carets line up at any tab width.
  const indent = before.replace(/[^\t]/gu, " ");
  const carets = "^".repeat(Math.max(1, Math.min(width, after.length)));
  return `  ${line} | ${before}${after}\n  ${" ".repeat(String(line).length)} | ${indent}${carets}`;
}

/** How many characters a frame has carets under. */
export function markedWidth(frame = ""): number {
  return /\^+$/.exec(frame)?.[0].length ?? 1;
}
