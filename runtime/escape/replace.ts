import { type Raw, rawText } from "../values/raw.js";
import { toText } from "../values/text.js";

/** One escaper passes this to the next. A raw value stays marked, so that the next leaves it alone too. */
export type Encoded = string | Raw;

export function unlessRaw(value: unknown, encode: (text: string) => Encoded): Encoded {
  return rawText(value) === undefined ? encode(toText(value)) : (value as Raw);
}

/** Prints a value with every match of a global `pattern` replaced, or a raw one as it is. */
export function replacing(value: unknown, pattern: RegExp, replace: (found: string) => string): string {
  if (typeof value !== "string") return rawText(value) ?? replacing(toText(value), pattern, replace);
  if (!pattern.test(value)) return value;
  // `replace` holds all its matches at once, so a long text goes in pieces. A pattern that looks at
  // its neighbours must therefore match at the ends of a text too.
  const inPiece = (piece: string) => piece.replace(pattern, replace);
  return value.length > 9999 ? value.replace(/.{1,9999}/gsu, inPiece) : inPiece(value);
}

export function characterReference(character: string): string {
  if (character === "&") return "&amp;";
  if (character === "<") return "&lt;";
  if (character === ">") return "&gt;";
  return character === '"' ? "&quot;" : `&#${character.charCodeAt(0)};`;
}
