import type { Zone } from "../zone.js";

/** Collects what the parts of a text have said so far. The current time supplies whatever is left out. */
export class ParsedDate {
  year?: number;
  month?: number;
  day?: number;
  /** The time of day is in seconds after midnight. */
  timeOfDay?: number;
  /** A time of day was written. The midnight that "tomorrow" implies does not count. */
  hasTime = false;
  zone?: Zone;
  zoneCount = 0;
  /** This Unix time replaces the current time. */
  unix?: number;
  /** These amounts are added to the date. A shift by workdays skips weekends. */
  shift = { months: 0, days: 0, seconds: 0, workdays: 0 };
  countsWorkdays = false;
  /**
   * The date moves to this weekday (0 is Monday): the nth from the date on, or before it if `count` is
   * negative. "next" skips the date itself.
   */
  weekday?: { day: number; count: number; skipsDate: boolean };
  /** The text says something like "next week", which means that week's Monday unless it names a weekday. */
  namesWeek = false;
  /** This is set by "first day of" or "second Friday of". A count of -1 means the last. */
  inMonth?: { count: number; weekday?: number };
}

export type Groups = Record<string, string | undefined>;

/** A rule reads one way of writing a part of a date. */
export type Rule = [
  pattern: string,
  /** Records what the pattern's named groups say, or returns the reason why they are invalid. */
  read: (parsed: ParsedDate, groups: Groups) => string | undefined,
];

/** Returns the reason for failing if a number is outside its range. */
export function checkRange(
  name: string,
  value: number | undefined,
  min: number,
  max: number,
): string | undefined {
  return value !== undefined && (value < min || value > max) ? `there is no ${name} ${value}` : undefined;
}
