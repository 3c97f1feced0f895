// The forms that PHP reads. The longest match wins, even one that ends inside a number:
// "3 May, 2003" is this year's 3 May at 20:03.

import { UTC } from "../zone.js";
import { isoWeekDay, readDate, readDayOfYear, readTime, readYear } from "./fields.js";
import type { Form, Groups, Reading } from "./reading.js";
import { relativeForms } from "./relative.js";
import { MONTH_NAME, WORD_END } from "./words.js";
import {
  ABBREVIATIONS,
  abbreviationForm,
  readMilitaryZone,
  readOffset,
  readZoneName,
  ZONE_NAME,
} from "./zones.js";

/** What `{name}` stands for in a form. A name ending in a digit has exactly that many. */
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

/** A shift from 1970, so months added to it are as long as that year's. */
function readUnix(reading: Reading, { seconds }: Groups): undefined {
  Object.assign(reading, { year: 1970, month: 1, day: 1, clock: 0, zone: UTC });
  reading.zoneCount++;
  reading.shift.seconds += Number(seconds);
}

/** A shift from New Year's Day, which replaces earlier shifts by days. */
function readIsoWeek(reading: Reading, groups: Groups): string | undefined {
  reading.shift.days = isoWeekDay(groups) - 1;
  return readDate(reading, { year: groups.year, month: "1" });
}

function readDateAndTime(reading: Reading, groups: Groups): string | undefined {
  return readDate(reading, groups) ?? readTime(reading, groups);
}

function readTimeOrYear(reading: Reading, groups: Groups): string | undefined {
  return reading.hasTime
    ? readYear(reading, { year: `${groups.hour}${groups.minute}` })
    : readTime(reading, groups);
}

/** "back of 7" is a quarter past, and "front of 7" a quarter to. */
function readQuarter(reading: Reading, groups: Groups): string | undefined {
  reading.hasTime = false;
  const problem = readTime(reading, groups);
  reading.clock = (reading.clock ?? 0) + (groups.side === "back" ? 900 : -900);
  return problem;
}

/** After a zone, any short word passes for a second name of it. */
function readStrayWord(reading: Reading): string | undefined {
  return ++reading.zoneCount === 2 ? undefined : "a word is not understood";
}

/** Of two matches that are equally long, the earlier wins. */
export function phpForms(): Form[] {
  const forms: Form[] = [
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
    abbreviationForm({ ...ABBREVIATIONS, ...ODD_ABBREVIATIONS }),
    [`\\(?(?<name>[a-ik-y])${WORD_END}\\)?`, readMilitaryZone],
    [`(?<name>${ZONE_NAME}|cuba|egypt|eire|gb|iran|israel|japan|libya|nz|poland|turkey|zulu)`, readZoneName],
  ];
  const expand = (source: string) => source.replace(/\{([a-z]\w*)\}/g, (_, name) => pieces()[name] as string);
  return [
    ...forms.map(([source, read]): Form => [expand(source), read]),
    ...relativeForms(),
    ["\\(?[a-z]{1,6}\\)?", readStrayWord],
  ];
}
