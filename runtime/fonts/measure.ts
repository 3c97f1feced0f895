import { fail } from "../errors/error.js";
import { chargeSteps } from "../limits/budget.js";
import type { RenderContext } from "../values/context.js";
import { advanceOf, clusterEnd } from "./advance.js";
import { findFont } from "./find.js";
import type { FontMetrics } from "./metrics.js";

const PIXELS_PER_INCH = 96;
const POINTS_PER_INCH = 72;

/** SigMath's reference gives an empty string the width of an empty bounding box. */
const EMPTY_WIDTH = 2;

/** Returns the width of `text` in whole pixels, at `size` points. */
export function textWidth(
  context: RenderContext | undefined,
  text: string,
  font = "verdana",
  size = 12,
): number {
  const metrics = findFont(context, font);
  const scale = pixelsPerUnit(metrics, size);
  return text === "" ? EMPTY_WIDTH : Math.round(longestPrefix(text, metrics).units * scale);
}

/** Returns `text` if it fits in `width` pixels, or else as much of it as fits together with `appendage`. */
export function truncateToWidth(
  context: RenderContext | undefined,
  text: string,
  width: number,
  font = "verdana",
  size = 12,
  appendage = "",
): string {
  if (textWidth(context, text, font, size) <= width || text === "") return text;
  const metrics = findFont(context, font);
  const room = width / pixelsPerUnit(metrics, size);
  const ending = longestPrefix(appendage, metrics, room);
  if (ending.length < appendage.length) return appendage.slice(0, ending.length);
  return text.slice(0, longestPrefix(text, metrics, room - ending.units).length) + appendage;
}

function pixelsPerUnit(font: FontMetrics, size: number): number {
  if (!(size > 0 && size < Infinity)) fail("invalid-font", `a font's size must be above 0, not ${size}`);
  return (size * (PIXELS_PER_INCH / POINTS_PER_INCH)) / font.unitsPerEm;
}

/** Measures the longest prefix of `text` that fits in `room` font units. */
function longestPrefix(text: string, font: FontMetrics, room = Infinity): { length: number; units: number } {
  chargeSteps(text.length);
  let length = 0;
  let units = 0;
  while (length < text.length) {
    const end = clusterEnd(text, length);
    const wider = units + advanceOf(text.slice(length, end), font);
    // The tolerance keeps an exact fit from being lost in the conversion from pixels.
    if (!(wider <= room + 1e-6)) break;
    units = wider;
    length = end;
  }
  return { length, units };
}
