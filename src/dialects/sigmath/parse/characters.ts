// The only pattern with Unicode classes in this dialect: each such class slows down loading the package.
const WORD = /[\p{L}\p{M}\p{N}_]+/uy;

export function isSpace(character: string | undefined): boolean {
  return (
    character === " " || character === "\n" || character === "\t" || character === "\r" || character === "\f"
  );
}

export function isSigil(character: string | undefined): boolean {
  return character === "$" || character === "@";
}

/** Returns the offset after the spaces at `start`, or `start` if there are none. */
export function spaceEnd(text: string, start: number): number {
  let end = start;
  while (isSpace(text[end])) end++;
  return end;
}

/** Returns the offset after the word at `start`, or `start` if there is none. */
export function wordEnd(text: string, start: number): number {
  WORD.lastIndex = start;
  return WORD.test(text) ? WORD.lastIndex : start;
}
