import { characterReference } from "../escape/replace.js";
import { chargeSteps } from "../limits/budget.js";
import { bytesOf, toBase64 } from "../strings/base64.js";
import { lazyPattern } from "../strings/lazy-pattern.js";
import { inPieces } from "./text-builder.js";

export { percentDecode as mivaDecodeAttribute, percentEncode as mivaEncodeAttribute } from "./percent.js";

const SPECIAL = /[&<>"']/;
const UNSAFE_IN_SCRIPT = /* @__PURE__ */ lazyPattern("[\\\\\"'`{}<>&\\p{Cc}\\u2028\\u2029]", "gu");
const ACCENT = /* @__PURE__ */ lazyPattern("\\p{M}", "gu");
const NOT_IN_SLUG = /* @__PURE__ */ lazyPattern("[^\\p{L}\\p{N}\\s_-]", "gu");
const NAMED: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0" };
const SHORT_ESCAPES: Record<string, string> = { "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

const withEntities = (text: string) => text.replace(/[&<>"']/g, characterReference);

export function mivaEncodeEntities(text: string): string {
  return SPECIAL.test(text) ? inPieces(text, withEntities) : text;
}

export function mivaDecodeEntities(text: string): string {
  chargeSteps(text.length >> 1);
  return text.replace(
    /&(?:(amp|lt|gt|quot|apos|nbsp)|#(\d{1,7}|[xX][\da-fA-F]{1,6}));/g,
    (entity, name, digits) => {
      if (name) return NAMED[name] as string;
      const code = Number(`0${digits}`);
      return code > 0x10ffff || (code >= 0xd800 && code < 0xe000) ? entity : String.fromCodePoint(code);
    },
  );
}

function withEscapes(text: string): string {
  return text.replace(
    UNSAFE_IN_SCRIPT(),
    (character) =>
      SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`,
  );
}

/** The result is safe in JSON and in all three kinds of JavaScript string, in a script or an attribute. */
export const mivaEncodeJavaScript = (text: string) => inPieces(text, withEscapes);

/** Removes accents and punctuation, and joins the words with hyphens. Case is kept. */
export function mivaSlug(text: string): string {
  chargeSteps(text.length);
  const plain = (piece: string) => piece.replace(ACCENT(), "").normalize("NFKD").replace(NOT_IN_SLUG(), "");
  return inPieces(text, plain)
    .replace(/[\s-]+/g, "-")
    .replace(/^-|-$/g, "");
}

export function mivaCdata(text: string): string {
  chargeSteps(text.length >> 1);
  return `<![CDATA[${text.replaceAll("]]>", "]]]]><![CDATA[>")}]]>`;
}

/**
 * Removes the tags that `allowed` does not name. An unfinished tag is removed too, so that later text cannot
 * finish it.
 */
export function mivaStripHtml(text: string, allowed: string): string {
  chargeSteps((text.length >> 1) + allowed.length);
  const kept = new Set(allowed.toLowerCase().match(/[a-z][\w-]*/g));
  return text.replace(/<+(?:(?:!--.*?(?:-->|$)|(?=[a-z/!?])\/?([\w-]*)[^>]*>?)|(?!<))/gis, (tag, name) =>
    /^<+$/.test(tag) || (tag.endsWith(">") && kept.has(name?.toLowerCase())) ? tag : "",
  );
}

export function mivaEncodeBase64(text: string): string {
  const bytes = new TextEncoder().encode(text);
  chargeSteps(bytes.length);
  return toBase64(bytes);
}

/** Characters outside the Base64 alphabet are skipped. */
export function mivaDecodeBase64(text: string): string {
  chargeSteps(text.length);
  const digits = text.replace(/[^\da-z+/]/gi, "");
  const binary = atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
  return new TextDecoder().decode(bytesOf(binary));
}
