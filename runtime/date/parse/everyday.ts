// These rules read dates as people write them. Unlike PHP's, they never split a number or guess the order of
// day and month.

import { isoWeekDay, readDate, readDayOfYear, readTime, readYear, TWO_DATES } from "./fields.js";
import { checkRange, type Groups, type ParsedDate, type Rule } from "./parsed-date.js";
import { relativeRules, unitPattern } from "./relative.js";
import { MONTH_NAME, ROMAN_MONTHS, WORD_END } from "./words.js";
import { ABBREVIATIONS, abbreviationRule, readOffset, readZoneName, ZONE_NAME } from "./zones.js";

export function everydayRules(): Rule[] {
  return [
    [`at${WORD_END}`, () => undefined],
    ...relativeRules(),
    ...dateRules(),
    ...timeRules(),
    ...zoneRules(),
  ];
}

function readSlashed(parsed: ParsedDate, { first, second, year }: Groups): string | undefined {
  const [a, b] = [Number(first), Number(second)];
  if (a !== b && a <= 12 && b <= 12) {
    return "it is ambiguous, as either the day or the month may come first; write year-month-day";
  }
  const [month, day] = a > 12 && b <= 12 ? [second, first] : [first, second];
  return readDate(parsed, { year, month, day });
}

function readIsoWeek(parsed: ParsedDate, groups: Groups): string | undefined {
  const problem = readDate(parsed, { year: groups.year, month: "1" });
  parsed.day = isoWeekDay(groups);
  return problem ?? checkRange("week", Number(groups.week), 1, 53);
}

function readUnix(parsed: ParsedDate, { seconds }: Groups): string | undefined {
  if (parsed.month !== undefined || parsed.unix !== undefined) return TWO_DATES;
  parsed.unix = Number(seconds);
  return undefined;
}

/** As in PHP, four digits are a time if they can be one and none was given. Otherwise they are a year. */
function readFourDigits(parsed: ParsedDate, { hour, minute }: Groups): string | undefined {
  if (!parsed.hasTime && Number(hour) <= 24 && Number(minute) <= 59)
    return readTime(parsed, { hour, minute });
  return parsed.year === undefined ? readYear(parsed, { year: `${hour}${minute}` }) : "it names two years";
}

function dateRules(): Rule[] {
  // A number that starts a time or a shift ("May 5 10:30", "May 5 3 days ago") is not part of the date.
  const end = String.raw`(?!\d|:\d| ?(?:[ap]\.?m|(?:${unitPattern()})s?)${WORD_END})`;
  const year4 = String.raw`(?<year>\d{4})`;
  const year = String.raw`(?<year>\d{4}|\d{1,3}(?!\.\d))${end}`;
  const month = String.raw`(?<month>\d\d?)`;
  const day = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;
  const name = `(?<month>${MONTH_NAME})${WORD_END}`;
  const nameOrRoman = `(?<month>${MONTH_NAME}|${ROMAN_MONTHS.join("|")})${WORD_END}`;
  const gap = "[ .-]{0,3}";
  return [
    [String.raw`(?<year>\d{4}|[+-]\d{4,6})-${month}-${day}(?!\d)`, readDate],
    [String.raw`${year4}(?<by>[/.:])${month}\k<by>${day}(?!\d)\/?`, readDate],
    [String.raw`${year4}(?<month>\d\d)(?<day>\d\d)(?=(?:\d{6})?(?!\d))`, readDate],
    [String.raw`${year4}-?w(?<week>\d\d)(?:-?(?<day>[0-7]))?(?!\d)`, readIsoWeek],
    [String.raw`${year4}[.-]?(?<day>\d{3})(?!\d)`, readDayOfYear],
    [String.raw`${year4}-${month}(?![\d-])`, readDate],
    [String.raw`@(?<seconds>-?\d+(?:\.\d+)?)`, readUnix],
    [String.raw`(?<first>\d\d?)/(?<second>\d\d?)(?:/${year})?(?![\d/])`, readSlashed],
    [String.raw`${day}[.-]${month}[.-]${year4}(?!\d)`, readDate],
    // The lookahead skips digits that could be a time, such as 10.11.12.
    [String.raw`(?=2[5-9]|3|[\d.]{3,6}\.(?:6[1-9]|[7-9]))${day}\.${month}\.(?<year>\d\d)(?!\d)`, readDate],
    [String.raw`(?<year>\d{1,3})-${month}-${day}(?!\d)`, readDate],
    [`${day}/${name}/${year4}:?`, readDate],
    [String.raw`(?<year>\d{4}|3[2-9]|[4-9]\d)-${name}-${day}(?!\d)`, readDate],
    [`${day}(?: of)?${gap}${nameOrRoman}(?:,?${gap}${year})?`, readDate],
    [`${name}${gap}${day}${end}(?:(?:[ ,.]{1,3}|-)${year})?`, readDate],
    [`${name},?${gap}${year4}${end}`, readDate],
    [`${year4}${gap}${name}(?: ${day}${end})?`, readDate],
    [name, readDate],
    [String.raw`(?<hour>\d\d)(?<minute>\d\d)(?![\d:])`, readFourDigits],
  ];
}

function timeRules(): Rule[] {
  const hour = String.raw`(?<hour>\d\d?)`;
  const fraction = String.raw`(?<fraction>\.\d+)?`;
  const rest = String.raw`[:.](?<minute>\d\d?)(?:[:.](?<second>\d\d?)${fraction})?`;
  return [
    [String.raw`${hour}(?:${rest})? ?(?<half>[ap])\.?m${WORD_END}`, readTime],
    [String.raw`t?${hour}${rest}(?!\d)`, readTime],
    [String.raw`t?(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d)${fraction}(?!\d)`, readTime],
    [String.raw`t(?<hour>\d\d)(?<minute>\d\d)?(?!\d)`, readTime],
  ];
}

function zoneRules(): Rule[] {
  // The brackets allow what a JavaScript Date prints: "GMT+0100 (Central European Standard Time)".
  const offset = String.raw`(?<sign>[+-])(?<hours>\d|[01]\d|2[0-4])(?::?(?<minutes>[0-5]\d))?(?![\d:]|\.\d)(?: \([a-z ]+\))?`;
  return [
    [`(?:gmt|utc)?${offset}`, readOffset],
    [String.raw`\(?(?<name>${ZONE_NAME})\)?`, readZoneName],
    abbreviationRule(ABBREVIATIONS),
    [`ist${WORD_END}`, () => "IST is ambiguous, as India, Ireland and Israel all use it; write an offset"],
  ];
}
