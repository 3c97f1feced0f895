// Each function prints one letter of PHP's date(), as listed in format.ts. A name ending in 2 gives two digits.

import {
  daysInMonth,
  isoWeekOf,
  MONTHS,
  modulo,
  SECONDS_PER_DAY,
  toDays,
  WEEKDAYS,
  weekdayOf,
} from "./calendar.js";
import { digits, offsetText, twoDigits } from "./digits.js";
import type { Moment } from "./moment.js";
import { zoneLabel } from "./zone-label.js";

const DAY_SUFFIXES = ["th", "st", "nd", "rd"];

export const dateDay2 = ({ day }: Moment): string => twoDigits(day);
export const dateDay = ({ day }: Moment): string => `${day}`;
export const dateDaySuffix = ({ day }: Moment): string =>
  (day < 11 || day > 13 ? DAY_SUFFIXES[day % 10] : undefined) ?? "th";
export const dateWeekdayName = ({ days }: Moment): string => WEEKDAYS[weekdayOf(days)] as string;
export const dateWeekdayShort = (moment: Moment): string => dateWeekdayName(moment).slice(0, 3);
export const dateIsoWeekday = ({ days }: Moment): string => `${weekdayOf(days) + 1}`;
export const dateWeekday = ({ days }: Moment): string => `${weekdayOf(days + 1)}`;
export const dateDayOfYear = ({ days, year }: Moment): string => `${days - toDays(year, 1, 1)}`;
export const dateIsoWeek = ({ days }: Moment): string => twoDigits(isoWeekOf(days).week);

export const dateMonth2 = ({ month }: Moment): string => twoDigits(month);
export const dateMonth = ({ month }: Moment): string => `${month}`;
export const dateMonthName = ({ month }: Moment): string => MONTHS[month - 1] as string;
export const dateMonthShort = (moment: Moment): string => dateMonthName(moment).slice(0, 3);
export const dateMonthLength = ({ year, month }: Moment): string => `${daysInMonth(year, month)}`;

export const dateYear = ({ year }: Moment): string => (year > 999 ? `${year}` : digits(year, 4));
export const dateYear2 = ({ year }: Moment): string => twoDigits(year % 100);
export const dateSignedYear = ({ year }: Moment): string => (year < 0 ? "" : "+") + digits(year, 4);
export const dateExpandedYear = ({ year }: Moment): string => (year > 9999 ? "+" : "") + digits(year, 4);
export const dateIsoYear = ({ days }: Moment): string => `${isoWeekOf(days).year}`;
export const dateIsLeapYear = ({ year }: Moment): string => `${daysInMonth(year, 2) - 28}`;

export const dateHour2 = ({ hour }: Moment): string => twoDigits(hour);
export const dateHour = ({ hour }: Moment): string => `${hour}`;
export const dateClockHour2 = ({ hour }: Moment): string => twoDigits(hour % 12 || 12);
export const dateClockHour = ({ hour }: Moment): string => `${hour % 12 || 12}`;
export const dateAmPm = ({ hour }: Moment): string => (hour < 12 ? "am" : "pm");
export const dateAmPmUpper = ({ hour }: Moment): string => (hour < 12 ? "AM" : "PM");
export const dateMinute2 = ({ minute }: Moment): string => twoDigits(minute);
export const dateSecond2 = ({ second }: Moment): string => twoDigits(second);
export const dateMillisecond = ({ microsecond }: Moment): string => digits(Math.floor(microsecond / 1000), 3);
export const dateMicrosecond = ({ microsecond }: Moment): string => digits(microsecond, 6);
export const dateSwatchBeat = ({ unix }: Moment): string =>
  digits(Math.floor((modulo(unix + 3600, SECONDS_PER_DAY) * 1000) / SECONDS_PER_DAY), 3);
export const dateUnix = ({ unix }: Moment): string => `${unix}`;

export const dateZone = ({ zone }: Moment): string => zone;
export const dateZoneAbbreviation = (moment: Moment): string => zoneLabel(moment).abbreviation;
export const dateIsDaylightSaving = (moment: Moment): string =>
  zoneLabel(moment).daylightSaving ? "1" : "0";
export const dateOffset = ({ offset }: Moment): string => offsetText(offset, "");
export const dateOffsetColon = ({ offset }: Moment): string => offsetText(offset, ":");
export const dateOffsetOrZ = (moment: Moment): string =>
  dateZoneAbbreviation(moment) === "UTC" ? "Z" : dateOffsetColon(moment);
export const dateOffsetSeconds = ({ offset }: Moment): string => `${offset}`;

export function dateIso8601(moment: Moment): string {
  const date = `${stampYear(moment)}-${dateMonth2(moment)}-${dateDay2(moment)}`;
  return `${date}T${stampTime(moment)}${dateOffsetColon(moment)}`;
}

export function dateRfc2822(moment: Moment): string {
  const date = `${dateDay2(moment)} ${dateMonthShort(moment)} ${stampYear(moment)}`;
  return `${dateWeekdayShort(moment)}, ${date} ${stampTime(moment)} ${dateOffset(moment)}`;
}

/** Writes the year for `c` and `r`. Unlike in `Y`, a minus sign counts as one of the four characters. */
function stampYear({ year }: Moment): string {
  return digits(year, year < 0 ? 3 : 4);
}

function stampTime(moment: Moment): string {
  return `${dateHour2(moment)}:${dateMinute2(moment)}:${dateSecond2(moment)}`;
}
