/** Both are in characters. */
const MAX_COPIED = 1_000_000;
const COPY_OVERHEAD = 100;

/**
 * Bounds how often an untrusted template has one text compiled under another name. Where case does not
 * matter, a file has thousands of names.
 */
export class CopyAllowance {
  /** The key of the first file that had each text. */
  readonly #originals = new Map<string, string>();
  readonly #charged = new Set<string>();
  #copied = 0;

  /** Whether a file with another key has had this text. */
  isCopy(key: string, text: string): boolean {
    if (!this.#originals.has(text)) this.#originals.set(text, key);
    return this.#originals.get(text) !== key;
  }

  /** Returns false if the allowance does not cover this copy. Each key is charged once. */
  charge(key: string, text: string): boolean {
    if (this.#charged.has(key)) return true;
    this.#copied += COPY_OVERHEAD + text.length;
    if (this.#copied > MAX_COPIED) return false;
    this.#charged.add(key);
    return true;
  }
}
