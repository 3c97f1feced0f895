import { fromDays, modulo, SECONDS_PER_DAY, toDays, weekdayOf } from "../calendar.js";
import { fromWallClock } from "../clock.js";
import { UTC, type Zone } from "../zone.js";
import type { ParsedDate } from "./parsed-date.js";

const FRIDAY = 4;

/** Returns the Unix time of a parsed date. Missing fields come from the current time in `clockZone`. */
export function resolve(parsed: ParsedDate, now: number, clockZone: Zone): number {
  const zone = parsed.unix === undefined ? (parsed.zone ?? clockZone) : UTC;
  const start = parsed.unix ?? now;
  const wall = start + (parsed.unix === undefined ? clockZone.offsetAt(start) : 0);
  const today = Math.floor(wall / SECONDS_PER_DAY);
  const timeOfDay = parsed.timeOfDay ?? (parsed.month === undefined ? undefined : 0);
  const days = resolveDay(parsed, today, Math.floor((timeOfDay ?? 0) / SECONDS_PER_DAY));
  // As in PHP, a shift from now adds elapsed time, and a shift from a written time moves the wall clock.
  if (timeOfDay === undefined && days === today && zone === clockZone) return start + parsed.shift.seconds;
  const time = days * SECONDS_PER_DAY + modulo(timeOfDay ?? wall, SECONDS_PER_DAY);
  return fromWallClock(time + parsed.shift.seconds, zone);
}

/** Applies the date, then the weekday, then the shifts, whatever their order in the text. */
function resolveDay(parsed: ParsedDate, today: number, carriedDays: number): number {
  const { shift, inMonth } = parsed;
  const base = fromDays(today);
  const written = toDays(
    parsed.year ?? base.year,
    parsed.month ?? base.month,
    inMonth ? 1 : (parsed.day ?? base.day) + carriedDays,
  );
  const { year, month, day } = fromDays(toWeekday(written, parsed));
  const days = inMonth
    ? dayInMonth(year, month + shift.months, inMonth, shift.days)
    : toDays(year, month + shift.months, day + shift.days);
  return parsed.countsWorkdays ? addWorkdays(days, shift.workdays) : days;
}

function toWeekday(days: number, { weekday, namesWeek }: ParsedDate): number {
  if (namesWeek) return days - weekdayOf(days) + (weekday?.day ?? 0);
  return weekday ? nthWeekday(weekday.skipsDate ? days + 1 : days, weekday.day, weekday.count) : days;
}

/** Returns the nth such weekday from `days` on, or before it if `count` is negative. */
function nthWeekday(days: number, weekday: number, count: number): number {
  return days + modulo(weekday - weekdayOf(days), 7) + (count > 0 ? count - 1 : count) * 7;
}

function dayInMonth(
  year: number,
  month: number,
  { count, weekday }: NonNullable<ParsedDate["inMonth"]>,
  shift: number,
): number {
  const first = toDays(year, count < 0 ? month + 1 : month, 1);
  // As in PHP, "first day of" overrules a shift by days.
  if (weekday === undefined) return count < 0 ? first - 1 : first;
  return nthWeekday(first, weekday, count) + shift;
}

function addWorkdays(days: number, count: number): number {
  // A weekend counts as the Friday before it when moving forwards, and otherwise as the Monday after it.
  const weekday = Math.min(weekdayOf(days), count > 0 ? FRIDAY : FRIDAY + 1);
  const target = weekday + count;
  return days - weekdayOf(days) + Math.floor(target / 5) * 7 + modulo(target, 5);
}
