// These functions record a date or a time of day, whichever rule matched it.

import { isoWeekStart, toDays } from "../calendar.js";
import { checkRange, type Groups, type ParsedDate } from "./parsed-date.js";
import { monthNumber } from "./words.js";

export const TWO_DATES = "it names two dates";

/** A year below 100 means one from 1970 to 2069, unless it is written with four digits. */
function fullYear(written: string): number {
  const year = Number(written);
  return written.length > 3 || year > 99 ? year : year + (year < 70 ? 2000 : 1900);
}

/** As in PHP, any month may have a day 0 or 31, which carries over into the month beside it. */
export function readDate(parsed: ParsedDate, { year, month = "", day }: Groups): string | undefined {
  if (parsed.month !== undefined || parsed.unix !== undefined) return TWO_DATES;
  parsed.month = monthNumber(month);
  if (year !== undefined) parsed.year = fullYear(year);
  if (day !== undefined || year !== undefined) parsed.day = Number(day ?? 1);
  return checkRange("month", parsed.month, 0, 12) ?? checkRange("day", parsed.day, 0, 31);
}

export function readDayOfYear(parsed: ParsedDate, { year, day }: Groups): string | undefined {
  const problem = readDate(parsed, { year, month: "1" });
  parsed.day = Number(day);
  return problem ?? checkRange("day", parsed.day, 1, 366);
}

/** Converts an ISO week date to a day of the year, from 1. The day may lie just outside the year. */
export function isoWeekDay({ year, week, day = "1" }: Groups): number {
  return isoWeekStart(Number(year), Number(week)) - toDays(Number(year), 1, 1) + Number(day);
}

export function readYear(parsed: ParsedDate, { year }: Groups): undefined {
  parsed.year = Number(year);
}

/** Hour 24 and second 60 are allowed, and carry over. */
export function readTime(parsed: ParsedDate, groups: Groups): string | undefined {
  if (parsed.hasTime) return "it names two times of day";
  const { half } = groups;
  const hour = Number(groups.hour);
  const minute = Number(groups.minute ?? 0);
  const second = Number(groups.second ?? 0);
  const hours = half ? (hour % 12) + (half === "p" ? 12 : 0) : hour;
  parsed.timeOfDay = hours * 3600 + minute * 60 + second + Number(groups.fraction ?? 0);
  parsed.hasTime = true;
  return (
    (half ? checkRange("12-hour clock hour", hour, 1, 12) : checkRange("hour", hour, 0, 24)) ??
    checkRange("minute", minute, 0, 59) ??
    checkRange("second", second, 0, 60)
  );
}
