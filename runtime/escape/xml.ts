// The end of a value is matched as `\s*$`, since a filter may trim it afterwards.

import { markupText, rawText } from "../values/raw.js";
import { characterReference, replacing } from "./replace.js";

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what XML 1.0 cannot hold in any form
const ILLEGAL = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;

function escapeXml(value: unknown, pattern: RegExp, replace = characterReference): string {
  return (
    rawText(value) ??
    replacing(
      replacing(value, ILLEGAL, () => "\ufffd"),
      pattern,
      replace,
    )
  );
}

export function escapeXmlText(value: unknown): string {
  return markupText(value) ?? escapeXml(value, /[&<>\r]|\](?=\s*$)/g);
}

/**
 * Escapes a value for an attribute in either kind of quotes. A parser would turn a literal tab or line end
 * into a space.
 */
export function escapeXmlAttribute(value: unknown): string {
  return escapeXml(value, /[&<>"'\t\n\r]/g);
}

/**
 * Escapes a value for a comment. The result is never empty, or the template's hyphens on either side would
 * meet.
 */
export function escapeXmlComment(value: unknown): string {
  return rawText(value) ?? (escapeXml(value, /(?<!\w)-|-(?!\w)/g) || " ");
}

export function escapeXmlInstruction(value: unknown): string {
  return escapeXml(value, /[&<>"']|\?(?=\s*$)/g);
}

/** CDATA has no escapes, so the section is closed and opened again wherever a `]]>` could form. */
export function escapeCdata(value: unknown): string {
  return escapeXml(value, /\r|>(?<=(?:^\s*\]?|\]\])>)|\](?=\s*$)/g, (found) => {
    if (found === "\r") return "]]>&#13;<![CDATA[";
    return found === ">" ? "]]><![CDATA[>" : "]]]><![CDATA[";
  });
}
