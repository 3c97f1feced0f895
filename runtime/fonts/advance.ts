import { lazyPattern } from "../strings/lazy-pattern.js";
import { verdana } from "./find.js";
import type { FontMetrics } from "./metrics.js";

/** No character below the combining accents joins the one before it. */
const FIRST_JOINING = 0x300;

/** A cluster is a flag, or a character with its marks, skin tone, tags and joined emoji. */
const CLUSTER = /* @__PURE__ */ lazyPattern(
  "\\p{RI}{2}|.(?:[\\p{Mn}\\p{Me}\\p{EMod}\\u{e0020}-\\u{e007f}]|\\u200d\\p{ExtPict}?){0,30}",
  "suy",
);

const INVISIBLE = /* @__PURE__ */ lazyPattern("^[\\p{Mn}\\p{Me}\\p{Cf}\\p{Cc}]", "u");
const HALF_WIDTH = /^[\uff61-\uffdc]/;
const FULL_WIDTH = /* @__PURE__ */ lazyPattern(
  "^[\\p{sc=Han}\\p{sc=Hangul}\\u3000-\\u33ff\\uff01-\\uff60\\uffe0-\\uffe6]",
  "u",
);
const EMOJI = /* @__PURE__ */ lazyPattern("^(?:\\p{EPres}|\\p{Emoji}\\ufe0f)", "u");
const EMOJI_EMS = 1.25;
const AVERAGE_EMS = 0.6;

/**
 * Returns the end of the cluster at `start`. Intl.Segmenter knows more scripts, but takes quadratic time on
 * Node.js 20.
 */
export function clusterEnd(text: string, start: number): number {
  if (text.charCodeAt(start) < FIRST_JOINING && !(text.charCodeAt(start + 1) >= FIRST_JOINING))
    return start + 1;
  const pattern = CLUSTER();
  pattern.lastIndex = start;
  pattern.test(text);
  return pattern.lastIndex;
}

/**
 * Returns a cluster's width in font units. The lookup is safe, as no cluster spells a member of
 * `Object.prototype`.
 */
export function advanceOf(cluster: string, font: FontMetrics): number {
  return font.widths[cluster] ?? estimate(cluster, font);
}

function estimate(cluster: string, font: FontMetrics): number {
  if (EMOJI().test(cluster)) return font.unitsPerEm * EMOJI_EMS;
  if (INVISIBLE().test(cluster)) return 0;
  const [composed = ""] = cluster.normalize("NFC");
  const [base = ""] = composed === "\u00a0" ? " " : composed.normalize("NFD");
  const known = font.widths[composed] ?? font.widths[base];
  if (known !== undefined) return known;
  if (HALF_WIDTH.test(base)) return font.unitsPerEm / 2;
  if (FULL_WIDTH().test(base)) return font.unitsPerEm;
  if (font.defaultWidth !== undefined) return font.defaultWidth;
  const { widths, unitsPerEm } = verdana();
  const scale = font.widths.n && widths.n ? font.widths.n / widths.n : font.unitsPerEm / unitsPerEm;
  return (widths[composed] ?? widths[base] ?? unitsPerEm * AVERAGE_EMS) * scale;
}
