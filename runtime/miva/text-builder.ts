import { chargeLength, chargeSteps } from "../limits/budget.js";

const PIECES_PER_CHUNK = 1024;
const PIECE_LENGTH = 4096;
const PIECE = /.{1,4096}/gsu;

/** Builds text of unknown length, and charges the budget as it grows. */
export class TextBuilder {
  #text = "";
  #pieces: string[] = [];
  #length = 0;
  #reserved = 0;

  add(piece: string): void {
    this.#length += piece.length;
    // The length is reserved only when it has doubled, so that the charges total at most twice the length.
    if (this.#length > 2 * this.#reserved) {
      chargeLength(this.#length);
      this.#reserved = this.#length;
    }
    // Pieces are joined in chunks, because millions of short strings take far more memory than their text.
    if (this.#pieces.push(piece) === PIECES_PER_CHUNK) this.#text += this.#pieces.splice(0).join("");
  }

  get isEmpty(): boolean {
    return this.#length === 0;
  }

  toString(): string {
    return this.#text + this.#pieces.join("");
  }
}

/**
 * Encodes text piece by piece, so that a limit can stop a huge result before it is built. Each character
 * gained or lost costs a step. `encode` must treat each character on its own.
 */
export function inPieces(text: string, encode: (piece: string) => string): string {
  const charged = (piece: string) => {
    const encoded = encode(piece);
    chargeSteps(Math.abs(encoded.length - piece.length));
    return encoded;
  };
  if (text.length <= PIECE_LENGTH) return charged(text);
  const whole = new TextBuilder();
  for (const [piece] of text.matchAll(PIECE)) whole.add(charged(piece));
  return whole.toString();
}
