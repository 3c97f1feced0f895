import type { TagToken, Token } from "./tokenize.js";

/** Whether an opening tag ends in `/`, as `{{#slot head /}}` does. */
export function closesItself(text: string, { content }: TagToken): boolean {
  return text.slice(content.start, content.end).trimEnd().endsWith("/");
}

/**
 * Counts a faulty file's opening and end tags by name. When an end tag does not fit, the counts show
 * whether it is misspelt, is one too many, or comes early because another is missing.
 */
export class TagBalance {
  /** For each name, the opening tags minus the end tags. */
  readonly #excess = new Map<string, number>();
  readonly #endNames = new Set<string>();
  #spareEnds = 0;

  constructor(text: string, tokens: Token[]) {
    for (const token of tokens) {
      if (token.kind === "open" && !closesItself(text, token)) this.#add(token.name, 1);
      if (token.kind !== "close") continue;
      this.#add(token.name, -1);
      this.#endNames.add(token.name);
    }
  }

  lacksEnd(name: string): boolean {
    return (this.#excess.get(name) ?? 0) > 0;
  }

  hasSpareEnd(name: string): boolean {
    return (this.#excess.get(name) ?? 0) < 0;
  }

  /** Whether some end tag could belong to an unknown tag of this name. */
  mayBeBlock(name: string): boolean {
    return this.#endNames.has(name) || this.#spareEnds > 0;
  }

  /** Takes a block that has no end tag of its own name out of the counts. */
  removeOpening(name: string): void {
    this.#add(name, -1);
  }

  /** Takes an end tag that has no block of its own name out of the counts. */
  removeEnd(name: string): void {
    this.#add(name, 1);
  }

  #add(name: string, change: number): void {
    const before = this.#excess.get(name) ?? 0;
    this.#excess.set(name, before + change);
    this.#spareEnds += Math.min(0, before) - Math.min(0, before + change);
  }
}
