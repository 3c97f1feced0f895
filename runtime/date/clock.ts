// These parts of the clock and of time zones need no Luxon.

import { fail } from "../errors/error.js";
import type { RenderContext } from "../values/context.js";
import { isA } from "../values/realm.js";
import type { Zone } from "./zone.js";

/** Returns the time on the context's clock, in Unix seconds. */
export function contextNow(context: RenderContext | undefined): number {
  const now = context?.now;
  if (now == null) return Date.now() / 1000;
  const seconds = isA(now, Date) ? now.getTime() / 1000 : Number.NaN;
  return Number.isNaN(seconds)
    ? fail("invalid-date", "the render context's now is not a valid Date")
    : seconds;
}

/** Intl also knows abbreviations, with surprising meanings: its BST is in Bangladesh. */
export const ABBREVIATION = /^(?![cemw]et|[ehm]st|gmt|u[ct]{2}|prc|ro[ck])[a-z]{3}$/;

export function unknownZone(name: string): never {
  return fail(
    "invalid-zone",
    `unknown time zone "${name}" in the render context; use a name like "Europe/Berlin"`,
  );
}

/**
 * Returns the Unix time at which a zone's clocks show `wall`. As in PHP, a skipped time moves forward, and
 * one that happens twice is the first west of Greenwich and the second elsewhere.
 */
export function fromWallClock(wall: number, zone: Zone): number {
  const guess = zone.offsetAt(wall);
  const offset = zone.offsetAt(wall - guess);
  const exists = offset === guess || offset === zone.offsetAt(wall - offset);
  return wall - (exists ? offset : Math.min(guess, offset));
}
