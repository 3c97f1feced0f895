// These rules read dates as PHP does. The longest match wins, even if it ends inside a number, so "3 May,
// 2003" is this year's 3 May at 20:03.

import { UTC } from "../zone.js";
import { isoWeekDay, readDate, readDayOfYear, readTime, readYear } from "./fields.js";
import type { Groups, ParsedDate, Rule } from "./parsed-date.js";
import { relativeRules } from "./relative.js";
import { MONTH_NAME, WORD_END } from "./words.js";
import {
  ABBREVIATIONS,
  abbreviationRule,
  readMilitaryZone,
  readOffset,
  readZoneName,
  ZONE_NAME,
} from "./zones.js";

/** These patterns replace each `{name}` in a rule. A name that ends in a digit matches that many digits. */
const pieces = (): Record<string, string> => ({
  year: "(?<year>\\d{1,4})",
  year2: "(?<year>\\d\\d)",
  year4: "(?<year>\\d{4})",
  month: "(?<month>1[0-2]|0?\\d)",
  month2: "(?<month>1[0-2]|0\\d)",
  monthShort: "(?<month>jan|feb|mar|apr|may|jun|jul|aug|sept?|oct|nov|dec)",
  monthWord: `(?<month>${MONTH_NAME}|i[vx]|vi{0,3}|xi{0,2}|i{1,3})`,
  day: "(?<day>3[01]|[0-2]?\\d)(?:st|nd|rd|th)?",
  day2: "(?<day>3[01]|[0-2]\\d)",
  hour: "(?<hour>2[0-4]|[01]?\\d)",
  hour2: "(?<hour>2[0-4]|[01]\\d)",
  clockHour: "(?<hour>1[0-2]|0?[1-9])",
  minute: "(?<minute>[0-5]?\\d)",
  minute2: "(?<minute>[0-5]\\d)",
  second: "(?<second>60|[0-5]?\\d)",
  second2: "(?<second>60|[0-5]\\d)",
  fraction: "(?<fraction>\\.\\d+)",
  half: " ?(?<half>[ap])\\.?m\\.?(?: |$)",
  gap: "[ .-]*",
  afterDay: "[,.stndrh ]+",
});

const ODD_ABBREVIATIONS = { ist: 2, kst: 8.5, hdt: -9.5, gst: 10, hkst: 9, pkst: 6, wast: 2 };

/** PHP reads `@seconds` as a shift from 1970, so months added to it are as long as that year's. */
function readUnix(parsed: ParsedDate, { seconds }: Groups): undefined {
  Object.assign(parsed, { year: 1970, month: 1, day: 1, timeOfDay: 0, zone: UTC });
  parsed.zoneCount++;
  parsed.shift.seconds += Number(seconds);
}

/** PHP reads a week date as a shift from New Year's Day, which replaces earlier shifts by days. */
function readIsoWeek(parsed: ParsedDate, groups: Groups): string | undefined {
  parsed.shift.days = isoWeekDay(groups) - 1;
  return readDate(parsed, { year: groups.year, month: "1" });
}

function readDateAndTime(parsed: ParsedDate, groups: Groups): string | undefined {
  return readDate(parsed, groups) ?? readTime(parsed, groups);
}

function readTimeOrYear(parsed: ParsedDate, groups: Groups): string | undefined {
  return parsed.hasTime
    ? readYear(parsed, { year: `${groups.hour}${groups.minute}` })
    : readTime(parsed, groups);
}

/** Reads "back of 7" as a quarter past seven, and "front of 7" as a quarter to seven. */
function readQuarter(parsed: ParsedDate, groups: Groups): string | undefined {
  parsed.hasTime = false;
  const problem = readTime(parsed, groups);
  parsed.timeOfDay = (parsed.timeOfDay ?? 0) + (groups.side === "back" ? 900 : -900);
  return problem;
}

/** After a zone, PHP takes any short word for a second name of that zone. */
function readStrayWord(parsed: ParsedDate): string | undefined {
  return ++parsed.zoneCount === 2 ? undefined : "a word is not understood";
}

/** The order matters, because the earlier rule wins if two matches are equally long. */
export function phpRules(): Rule[] {
  const rules: Rule[] = [
    ["@(?<seconds>-?\\d+(?:\\.\\d{0,6})?)", readUnix],
    ["(?<side>back|front) of {hour}(?:{half})?", readQuarter],
    ["{clockHour}(?:[:.]{minute2})?{half}", readTime],
    ["{clockHour}[:.]{minute}[:.]{second2}(?:[:.]\\d+)?{half}", readTime],
    ["t{hour}", readTime],
    ["t?{hour}[:.]{minute}(?:[:.]{second}{fraction}?)?", readTime],
    ["t?{hour2}{minute2}", readTimeOrYear],
    ["t?{hour2}{minute2}{second2}", readTime],
    ["{month}/{day}(?:/{year})?", readDate],
    ["(?<year>[+-]\\d{4,19})-{month2}-{day2}", readDate],
    ["{year4}/{month2}/{day2}/", readDate],
    ["{year4}/{month}/{day}", readDate],
    ["{year4}-{month}", readDate],
    ["{year}-{month}-{day}", readDate],
    ["{day}{gap}{monthWord}{gap}{year}", readDate],
    ["{day}[.-]{month}[.-]{year4}", readDate],
    ["{day}\\.{month}\\.{year2}", readDate],
    ["{monthWord}{gap}{year4}", readDate],
    ["{year4}{gap}{monthWord}", readDate],
    ["{monthWord}{gap}{day}{afterDay}{year}", readDate],
    ["{monthWord}{gap}{day}(?:{afterDay}|$)", readDate],
    ["{day}{gap}{monthWord}", readDate],
    ["{year4}{month2}{day2}", readDate],
    ["{year4}{month2}{day2}t{hour}:?{minute2}:?{second2}", readDateAndTime],
    ["{year4}:{month2}:{day2} {hour2}:{minute2}:{second2}", readDateAndTime],
    ["{year4}[.-]?(?<day>00[1-9]|0[1-9]\\d|[12]\\d\\d|3[0-5]\\d|36[0-6])", readDayOfYear],
    ["{year4}-?w(?<week>0[1-9]|[1-4]\\d|5[0-3])(?:-?(?<day>[0-7]))?", readIsoWeek],
    ["{monthShort}-{day2}-{year}", readDate],
    ["{year}-{monthShort}-{day2}", readDate],
    ["{day}/{monthShort}/{year4}:{hour2}:{minute2}:{second2}(?= (?:gmt)?[+-]\\d)", readDateAndTime],
    ["{year4}", readYear],
    [`(?<month>${MONTH_NAME})${WORD_END}`, readDate],
    ["{monthWord}{gap}{day}{afterDay}{clockHour}[:.]{minute2}(?:[:.]{second2})?{half}", readDateAndTime],
    ["{monthWord}{gap}{day}{afterDay}{hour}[:.]{minute}(?:[:.]{second})?", readDateAndTime],
    ["(?:gmt)?(?<sign>[+-])(?<hours>2[0-4]|[01]\\d):?(?<minutes>[0-5]\\d):?(?<seconds>[0-5]\\d)", readOffset],
    ["(?:gmt)?(?<sign>[+-])(?<hours>\\d)(?<minutes>[0-5]\\d|(?<=[01])\\d\\d)?", readOffset],
    ["(?:gmt)?(?<sign>[+-])(?<hours>\\d\\d)", readOffset],
    ["(?:gmt)?(?<sign>[+-])(?<hours>2[0-4]|[01]?\\d)(?::?(?<minutes>[0-5]?\\d))?", readOffset],
    abbreviationRule({ ...ABBREVIATIONS, ...ODD_ABBREVIATIONS }),
    [`\\(?(?<name>[a-ik-y])${WORD_END}\\)?`, readMilitaryZone],
    [`(?<name>${ZONE_NAME}|cuba|egypt|eire|gb|iran|israel|japan|libya|nz|poland|turkey|zulu)`, readZoneName],
  ];
  const expand = (source: string) => source.replace(/\{([a-z]\w*)\}/g, (_, name) => pieces()[name] as string);
  return [
    ...rules.map(([source, read]): Rule => [expand(source), read]),
    ...relativeRules(),
    ["\\(?[a-z]{1,6}\\)?", readStrayWord],
  ];
}
