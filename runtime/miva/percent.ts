import { chargeSteps } from "../limits/budget.js";
import { urlEncode } from "../strings/url.js";
import { inPieces } from "./text-builder.js";

/** Miva encodes the tilde too, unlike `urlEncode`. */
const encodePiece = (text: string) => urlEncode(text).replaceAll("~", "%7E");

export const percentEncode = (text: string) => inPieces(text, encodePiece);

/** Decodes `+` as a space, and keeps a `%` that starts no escape. */
export function percentDecode(text: string): string {
  chargeSteps(text.length);
  const bytes = new TextEncoder().encode(text.replaceAll("+", " "));
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const digits = bytes[at] === 0x25 ? String.fromCharCode(...bytes.subarray(at + 1, at + 3)) : "";
    const escaped = /^[\da-f]{2}$/i.test(digits);
    bytes[length++] = escaped ? Number.parseInt(digits, 16) : (bytes[at] as number);
    if (escaped) at += 2;
  }
  return new TextDecoder().decode(bytes.subarray(0, length));
}
