// A magic word stands alone between braces, as in {{CURRENTYEAR}}.

import { isoWeekOf } from "../date/calendar.js";
import type { DatePart } from "../date/format.js";
import * as letters from "../date/letters.js";
import type { Moment } from "../date/moment.js";

export const DATE_WORDS: Record<string, DatePart[]> = {
  YEAR: [letters.dateYear],
  MONTH: [letters.dateMonth2],
  MONTH1: [letters.dateMonth],
  MONTH2: [letters.dateMonth2],
  MONTHNAME: [letters.dateMonthName],
  MONTHNAMEGEN: [letters.dateMonthName],
  MONTHABBREV: [letters.dateMonthShort],
  DAY: [letters.dateDay],
  DAY2: [letters.dateDay2],
  DOW: [letters.dateWeekday],
  DAYNAME: [letters.dateWeekdayName],
  TIME: [letters.dateHour2, ":", letters.dateMinute2],
  HOUR: [letters.dateHour2],
  WEEK: [({ days }: Moment) => `${isoWeekOf(days).week}`],
  TIMESTAMP: [
    letters.dateYear,
    letters.dateMonth2,
    letters.dateDay2,
    letters.dateHour2,
    letters.dateMinute2,
    letters.dateSecond2,
  ],
};

/** Returns the date format of a word such as `CURRENTYEAR` or `LOCALTIME`. */
export function dateWord(word: string): { parts: DatePart[]; local: boolean } | undefined {
  const [, clock, field = ""] = /^(CURRENT|LOCAL)([A-Z]+\d?)$/.exec(word) ?? [];
  const parts = DATE_WORDS[field];
  return parts && { parts, local: clock === "LOCAL" };
}

/** These words are the same on every English wiki. */
export const LANGUAGE_WORDS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ["CONTENTLANGUAGE", "en"],
  ["CONTENTLANG", "en"],
  ["PAGELANGUAGE", "en"],
  ["DIRECTIONMARK", "\u200e"],
  ["DIRMARK", "\u200e"],
]);

/** `{{!}}` and `{{=}}` give the characters that would otherwise split an argument. */
export function punctuationWord(word: string): string | undefined {
  return word === "!" ? "|" : word === "=" ? word : undefined;
}
