import { fail } from "../errors/error.js";
import { chargeLength } from "../limits/budget.js";
import { bytesOf, toBase64 } from "../strings/base64.js";

const NOT_ASCII = /[\x80-\uffff]/;

export function terEncode(text: string): string {
  if (!NOT_ASCII.test(text)) return btoa(text);
  const bytes = new TextEncoder().encode(text);
  chargeLength(Math.ceil(bytes.length / 3) * 4);
  return toBase64(bytes);
}

/** White space is skipped, and the padding may be left out. */
export function terDecode(base64: string): string {
  try {
    const binary = atob(base64);
    if (!NOT_ASCII.test(binary)) return binary;
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytesOf(binary));
  } catch {
    return fail("invalid-base64", "$base64dec takes UTF-8 text in Base64");
  }
}
