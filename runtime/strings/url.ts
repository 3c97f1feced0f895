import { chargeSteps } from "../limits/budget.js";

/** One component of a URL, as RFC 3986 has it: UTF-8, where a lone surrogate is U+FFFD. */
export function urlEncode(text: string): string {
  return encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd")).replace(/[!'()*]/g, percent);
}

function percent(character: string): string {
  chargeSteps(2);
  return `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
}
