import { chargeResult, chargeSteps } from "../limits/budget.js";
import * as letters from "./letters.js";
import type { Moment } from "./moment.js";

export type DateLetter = (moment: Moment) => string;

/** A part of a format is either text to print as it is, or a letter's function. */
export type DatePart = string | DateLetter;

/** A plain object is safe here, because no member of `Object.prototype` has a name of one character. */
export const DATE_LETTERS: Record<string, DateLetter | undefined> = {
  d: letters.dateDay2,
  j: letters.dateDay,
  S: letters.dateDaySuffix,
  l: letters.dateWeekdayName,
  D: letters.dateWeekdayShort,
  N: letters.dateIsoWeekday,
  w: letters.dateWeekday,
  z: letters.dateDayOfYear,
  W: letters.dateIsoWeek,
  m: letters.dateMonth2,
  n: letters.dateMonth,
  F: letters.dateMonthName,
  M: letters.dateMonthShort,
  t: letters.dateMonthLength,
  Y: letters.dateYear,
  y: letters.dateYear2,
  X: letters.dateSignedYear,
  x: letters.dateExpandedYear,
  o: letters.dateIsoYear,
  L: letters.dateIsLeapYear,
  H: letters.dateHour2,
  G: letters.dateHour,
  h: letters.dateClockHour2,
  g: letters.dateClockHour,
  a: letters.dateAmPm,
  A: letters.dateAmPmUpper,
  i: letters.dateMinute2,
  s: letters.dateSecond2,
  v: letters.dateMillisecond,
  u: letters.dateMicrosecond,
  B: letters.dateSwatchBeat,
  U: letters.dateUnix,
  e: letters.dateZone,
  T: letters.dateZoneAbbreviation,
  I: letters.dateIsDaylightSaving,
  O: letters.dateOffset,
  P: letters.dateOffsetColon,
  p: letters.dateOffsetOrZ,
  Z: letters.dateOffsetSeconds,
  c: letters.dateIso8601,
  r: letters.dateRfc2822,
};

/** Splits a format in PHP's syntax, where a backslash makes the next character plain text. */
export function splitDateFormat(format: string): DatePart[] {
  const parts: DatePart[] = [];
  let text = "";
  for (let at = 0; at < format.length; at++) {
    const character = format.charAt(at);
    const letter = DATE_LETTERS[character];
    if (letter === undefined) {
      text += character === "\\" && at + 1 < format.length ? format.charAt(++at) : character;
    } else {
      if (text) parts.push(text);
      parts.push(letter);
      text = "";
    }
  }
  if (text) parts.push(text);
  return parts;
}

// A computed format is mostly the same from one call to the next.
let lastFormat = "";
let lastParts: DatePart[] = [];

/** Prints a moment in a format that is only known while rendering. */
export function formatDate(format: string, moment: Moment): string {
  chargeSteps(format.length);
  if (format !== lastFormat) {
    lastParts = splitDateFormat(format);
    lastFormat = format;
  }
  let text = "";
  for (const part of lastParts) text = chargeResult(text + (typeof part === "string" ? part : part(moment)));
  return text;
}
