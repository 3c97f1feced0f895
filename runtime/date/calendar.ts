// This is the Gregorian calendar, extended backwards and with a year 0. Days count from 1 January 1970.

export const SECONDS_PER_DAY = 86_400;

/** A JavaScript `Date` reaches this far to either side of 1970. */
export const MAX_SECONDS = 8.64e12;

export const MONTHS = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
];

export const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

// Years start in March here, so that the leap day is the last and the months before it follow one pattern.
const DAYS_FROM_YEAR_0 = 719_468;
const DAYS_PER_FIVE_MONTHS = 153;

function firstOfMarch(year: number): number {
  const leapDays = Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
  return year * 365 + leapDays - DAYS_FROM_YEAR_0;
}

function daysBefore(monthsSinceMarch: number): number {
  return Math.floor((monthsSinceMarch * DAYS_PER_FIVE_MONTHS + 2) / 5);
}

/** Returns a remainder that is never negative. */
export function modulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

/** A month or day outside its range carries over: month 13 is next January, and day 0 ends the previous month. */
export function toDays(year: number, month: number, day: number): number {
  return firstOfMarch(year + Math.floor((month - 3) / 12)) + daysBefore(modulo(month - 3, 12)) + day - 1;
}

export function fromDays(days: number): { year: number; month: number; day: number } {
  // The mean length of a year gives the right year or the next, which is corrected below.
  let year = Math.floor((days + DAYS_FROM_YEAR_0 + 2) / 365.2425);
  let start = firstOfMarch(year);
  if (start > days) start = firstOfMarch(--year);
  const months = Math.floor(((days - start) * 5 + 2) / DAYS_PER_FIVE_MONTHS);
  return {
    year: months < 10 ? year : year + 1,
    month: ((months + 2) % 12) + 1,
    day: days - start - daysBefore(months) + 1,
  };
}

/** Returns the day of the week, with 0 for Monday. */
export function weekdayOf(days: number): number {
  return modulo(days + 3, 7);
}

export function daysInMonth(year: number, month: number): number {
  return toDays(year, month + 1, 1) - toDays(year, month, 1);
}

/** An ISO week belongs to the year that holds its Thursday. */
export function isoWeekOf(days: number): { year: number; week: number } {
  const thursday = days - weekdayOf(days) + 3;
  const { year } = fromDays(thursday);
  return { year, week: Math.floor((thursday - toDays(year, 1, 1)) / 7) + 1 };
}

/** Returns the Monday of an ISO week. */
export function isoWeekStart(year: number, week: number): number {
  const alwaysInFirstWeek = toDays(year, 1, 4);
  return alwaysInFirstWeek - weekdayOf(alwaysInFirstWeek) + (week - 1) * 7;
}
