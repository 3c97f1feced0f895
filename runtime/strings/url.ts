import { chargeSteps } from "../limits/budget.js";

/**
 * Encodes one component of a URL by RFC 3986. The text is encoded as UTF-8, where a lone surrogate is U+FFFD.
 */
export function urlEncode(text: string): string {
  return encodeURIComponent(text.replace(/[\ud800-\udfff]/gu, "\ufffd")).replace(/[!'()*]/g, percent);
}

function percent(character: string): string {
  chargeSteps(2);
  return `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
}
