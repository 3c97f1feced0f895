const CHUNK_LENGTH = 16_384;

const encoder = new TextEncoder();

/**
 * Collects a long text as chunks of UTF-8. A string built with `+=` would take 32 bytes for each token,
 * two bytes for each character once one is outside Latin-1, and as much again when it is first read.
 */
export class TextBuffer {
  /** The length is in UTF-16 code units. */
  length = 0;
  readonly #chunks: Uint8Array[] = [];
  #tail = "";

  /** Adds a token, which must have no lone surrogate. */
  write(token: string): void {
    this.length += token.length;
    this.#tail += token;
    if (this.#tail.length >= CHUNK_LENGTH) this.flush();
  }

  append(other: TextBuffer): void {
    this.flush();
    other.flush();
    for (const chunk of other.#chunks) this.#chunks.push(chunk);
    this.length += other.length;
  }

  flush(): void {
    if (this.#tail !== "") this.#chunks.push(encoder.encode(this.#tail));
    this.#tail = "";
  }

  toString(): string {
    if (this.#chunks.length === 0) return this.#tail;
    this.flush();
    const bytes = new Uint8Array(this.#chunks.reduce((size, chunk) => size + chunk.length, 0));
    let offset = 0;
    for (const chunk of this.#chunks) {
      bytes.set(chunk, offset);
      offset += chunk.length;
    }
    return new TextDecoder().decode(bytes);
  }
}
