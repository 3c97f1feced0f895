import { load as entities } from "../libraries/entities.js";
import { chargeSteps } from "../limits/budget.js";

const REFERENCE = /&(?:#(\d+)|#[xX]([\da-fA-F]+)|([A-Za-z\d]+|רלמ|رلم));/g;

/** Control characters, surrogates and the like become U+FFFD. */
function character(code: number): string {
  const allowed =
    code === 9 ||
    code === 10 ||
    (code >= 0x20 && code < 0x7f) ||
    (code >= 0xa0 && code < 0xd800) ||
    (code >= 0xe000 && code < 0xfffe) ||
    (code >= 0x10000 && code < 0x110000);
  return allowed ? String.fromCodePoint(code) : "\ufffd";
}

export function decodeEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(REFERENCE, (reference, decimal?: string, hex?: string, name?: string) => {
    chargeSteps(2);
    if (name === undefined) return character(hex ? Number.parseInt(hex, 16) : Number(decimal));
    // The only names outside ASCII are the Hebrew and Arabic ones of the right-to-left mark.
    return name.charCodeAt(0) > 127 ? "\u200f" : entities().decodeHTMLStrict(reference);
  });
}
