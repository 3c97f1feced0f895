// While text is a value, a marker replaces each tag such as <nowiki>, so that functions cannot see inside it.
// Markers look exactly like MediaWiki's, because padding counts their characters.

import { chargeLength } from "../limits/budget.js";
import { Raw, rawText } from "../values/raw.js";
import type { Frame } from "./frame.js";

/** A wiki expands nothing inside these. */
export const HIDDEN_TAGS = ["nowiki", "pre", "gallery", "indicator", "langconvert"];

const MARKER_DELIMITER = "\x7f";
const MARKER = /(\x7f'"`UNIQ--[a-z]+-[\dA-F]{8}-QINU`"'\x7f)/;

/** Stores a tag's source, and returns its marker. */
export function wikiHideTag({ state }: Frame, name: string, source: string): string {
  state.tags ??= [];
  const number = (state.tags.push(source) - 1).toString(16).toUpperCase().padStart(8, "0");
  return `${MARKER_DELIMITER}'"\`UNIQ--${name}-${number}-QINU\`"'${MARKER_DELIMITER}`;
}

/** Returns the text to print for a tag, which is a marker if the output is captured. */
export function wikiPrintTag(frame: Frame, name: string, source: string): string {
  return frame.captured ? wikiHideTag(frame, name, source) : source;
}

export function wikiShowTags({ state: { tags } }: Frame, text: string): string {
  if (tags === undefined || !text.includes(MARKER_DELIMITER)) return text;
  let shown = "";
  for (const [index, part] of text.split(MARKER).entries()) {
    const source = index % 2 ? (tags[Number.parseInt(part.slice(-17, -9), 16)] ?? part) : part;
    if (index % 2) chargeLength(source.length);
    shown += source;
  }
  return shown;
}

/** Restores the tags in a printed value, unless the output is captured. */
export function wikiPrint(frame: Frame, text: string): string {
  return frame.captured ? text : wikiShowTags(frame, text);
}

/**
 * Does the work of `wikiPrint` under escaping. Captured text is marked raw, so that it is escaped only once,
 * when it is finally printed.
 */
export function wikiPrintEscaped(frame: Frame, text: string, original?: unknown): string | Raw {
  const printed = wikiPrint(frame, text);
  return frame.captured || rawText(original) !== undefined ? new Raw(printed) : printed;
}

/** Applies `change` to the text between the tags' markers. */
export function aroundTags(text: string, change: (text: string) => string): string {
  if (!text.includes(MARKER_DELIMITER)) return change(text);
  return text
    .split(MARKER)
    .map((part, index) => (index % 2 ? part : change(part)))
    .join("");
}

export function withoutTags(text: string): string {
  if (!text.includes(MARKER_DELIMITER)) return text;
  return text
    .split(MARKER)
    .filter((_, index) => index % 2 === 0)
    .join("");
}
