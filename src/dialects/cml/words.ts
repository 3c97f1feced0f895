import { wordEnd, wordStart } from "../../../runtime/cml/words.js";
import type { Inline } from "./inline.js";

/**
 * A word is a run of parts with no blank written between them. Its value may still be any number of words.
 */
export type Word = Inline[];

/** Splits off the first `most` written words. `rest` is all that follows them, blanks included. */
export function takeWords(parts: Inline[], most: number): { words: Word[]; rest: Inline[] } {
  const words: Word[] = [];
  let isNew = true;
  const add = (part: Inline) => {
    if (isNew) words.push([]);
    isNew = false;
    words.at(-1)?.push(part);
  };
  for (const [index, part] of parts.entries()) {
    if (part.kind !== "text") {
      add(part);
      continue;
    }
    const text = part.line.text.slice(0, part.to);
    for (let from = part.from; from < part.to; ) {
      const to = wordEnd(text, from);
      if (to > from) add({ ...part, from, to });
      if (to === part.to) break;
      if (words.length === most) return { words, rest: [{ ...part, from: to }, ...parts.slice(index + 1)] };
      isNew = true;
      from = wordStart(text, to);
    }
  }
  return { words, rest: [] };
}

/** Removes the blanks that are written at the start. */
export function trimStart(parts: Inline[]): Inline[] {
  const [first, ...others] = parts;
  if (first?.kind !== "text") return parts;
  const from = wordStart(first.line.text.slice(0, first.to), first.from);
  return from < first.to ? [{ ...first, from }, ...others] : others;
}
