const PIECES_PER_JOIN = 4096;

/**
 * Works like `text.replace` with a global pattern, but does not hold all the matches at once, because
 * millions would fill the memory.
 */
export function replaceEach(text: string, pattern: RegExp, replace: (found: string) => string): string {
  const pieces: string[] = [];
  let replaced = "";
  let from = 0;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match !== null; match = pattern.exec(text)) {
    pieces.push(text.slice(from, match.index), replace(match[0]));
    from = pattern.lastIndex;
    if (pieces.length >= PIECES_PER_JOIN) replaced += pieces.splice(0).join("");
  }
  return replaced + pieces.join("") + text.slice(from);
}
