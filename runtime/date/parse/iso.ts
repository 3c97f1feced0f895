import { SECONDS_PER_DAY, toDays } from "../calendar.js";
import { fromWallClock } from "../clock.js";
import type { Zone } from "../zone.js";

const ISO =
  /^\d{4}-(?:0\d|1[0-2])-(?:[0-2]\d|3[01])(?:[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?(?:Z|[+-][01]\d:[0-5]\d)?)?$/;

function pairAt(text: string, at: number): number {
  return (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
}

function hoursAndMinutesAt(text: string, at: number): number {
  return pairAt(text, at) * 3600 + pairAt(text, at + 3) * 60;
}

/** Parses the ISO dates that JSON and databases write. This fast path covers most dates in data. */
export function parseIso(text: string, zone: Zone): number | undefined {
  if (!ISO.test(text)) return undefined;
  const year = pairAt(text, 0) * 100 + pairAt(text, 2);
  let wall = toDays(year, pairAt(text, 5), pairAt(text, 8)) * SECONDS_PER_DAY;
  if (text.length > 10) wall += hoursAndMinutesAt(text, 11) + pairAt(text, 17);
  const end = text.charAt(19) === "." ? 23 : 19;
  if (end === 23) wall += Number(text.slice(20, end)) / 1000;
  if (end >= text.length) return fromWallClock(wall, zone);
  if (text.charAt(end) === "Z") return wall;
  return wall + hoursAndMinutesAt(text, end + 1) * (text.charAt(end) === "-" ? 1 : -1);
}
