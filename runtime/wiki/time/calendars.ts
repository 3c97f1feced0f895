// These are the non-Gregorian calendars of #time. Their format codes start with an "x".

import { SECONDS_PER_DAY } from "../../date/calendar.js";
import type { DateLetter } from "../../date/format.js";
import type { Moment } from "../../date/moment.js";
import { chargeSteps } from "../../limits/budget.js";

type Calendar = "persian" | "islamic-civil" | "hebrew";

type CalendarDate = Pick<Moment, "year" | "month" | "day">;

const STEPS_PER_DATE = 200;

/** These dates are in days since 1970. */
const PERSIAN_EPOCH = -492_268;
const GREGORIAN_REFORM = -141_427;

// biome-ignore format: twelve to a list
const MONTHS = {
  persian: [
    "Farvardin", "Ordibehesht", "Khordad", "Tir", "Mordad", "Shahrivar",
    "Mehr", "Aban", "Azar", "Dey", "Bahman", "Esfand",
  ],
  "islamic-civil": [
    "Muharram", "Safar", "Rabi' al-awwal", "Rabi' al-thani", "Jumada al-awwal", "Jumada al-thani",
    "Rajab", "Sha'aban", "Ramadan", "Shawwal", "Dhu al-Qi'dah", "Dhu al-Hijjah",
  ],
  hebrew: [
    "Tishrei", "Cheshvan", "Kislev", "Tevet", "Shevat", "Adar",
    "Nisan", "Iyar", "Sivan", "Tamuz", "Av", "Elul", "Adar I", "Adar II",
  ],
};

/** Each era has its first day as YYYYMMDD. */
const JAPANESE_ERAS = [
  ["令和", 2019_05_01],
  ["平成", 1989_01_08],
  ["昭和", 1926_12_25],
  ["大正", 1912_07_31],
] as const;

const formatters: Partial<Record<Calendar, Intl.DateTimeFormat>> = {};

/**
 * Converts by the 33-year cycle. Intl cannot be used, because it corrects far-future dates and MediaWiki does
 * not.
 */
function persianDate(days: number): CalendarDate {
  const elapsed = days - PERSIAN_EPOCH;
  const year = 1 + Math.floor((33 * elapsed + 3) / 12_053);
  const ofYear = elapsed - 365 * (year - 1) - Math.floor((8 * year + 21) / 33);
  // Six months of 31 days come first.
  const past = Math.floor(ofYear < 186 ? ofYear / 31 : (ofYear - 6) / 30);
  return { year, month: past + 1, day: ofYear - 30 * past - Math.min(past, 6) + 1 };
}

/** For the Islamic calendar, MediaWiki takes a date before the reform of 1582 to be Julian. */
function asWritten({ days, year, month }: Moment): number {
  const century = Math.floor((month > 2 ? year : year - 1) / 100);
  return days < GREGORIAN_REFORM ? days + century - Math.floor(century / 4) - 2 : days;
}

function convert(calendar: Calendar, days: number): CalendarDate {
  if (calendar === "persian") return persianDate(days);
  chargeSteps(STEPS_PER_DATE);
  formatters[calendar] ??= new Intl.DateTimeFormat("en", { calendar, timeZone: "UTC" });
  const parts = formatters[calendar].formatToParts(days * SECONDS_PER_DAY * 1000);
  const [year, month, day] = ["year", "month", "day"].map(
    (field) => parts.find(({ type }) => type === field)?.value,
  );
  return { year: Number(year), month: Number(month) || hebrewMonth(month as string), day: Number(day) };
}

/** Intl gives Hebrew months only by name, and spells two of them differently from MediaWiki. */
function hebrewMonth(name: string): number {
  return MONTHS.hebrew.indexOf(name === "Tishri" ? "Tishrei" : name === "Heshvan" ? "Cheshvan" : name) + 1;
}

function field(calendar: Calendar, letter: string, moment: Moment): string | number {
  const days = calendar === "islamic-civil" ? asWritten(moment) : moment.days;
  const { year, month, day } = convert(calendar, days);
  switch (letter) {
    case "Y":
      return year;
    case "y":
      return `${year}`.slice(-2);
    case "n":
      return month;
    case "j":
      return day;
    case "z":
      return (month - 1) * 30 + Math.min(month - 1, 6) + day - 1;
    case "t":
      // Every month of these calendars has 29 to 31 days, so day 32 lies in the next month.
      return calendar === "persian" && month === 12 ? 29 : 32 - convert(calendar, days - day + 32).day;
    default:
      return MONTHS[calendar][month - 1] as string;
  }
}

function japaneseYear({ year, month, day }: Moment): string {
  const date = year * 10_000 + month * 100 + day;
  const [name, start] = JAPANESE_ERAS.find(([, first]) => date >= first) ?? ["明治", 1868_01_01];
  const number = year - Math.floor(start / 10_000) + 1;
  return name + (number === 1 ? "元" : number);
}

/** Returns the function for a code such as `ij`, which is the day of the Iranian month. */
export function calendarLetter(code: string): DateLetter | undefined {
  if (code === "tY") return japaneseYear;
  if (code === "oY") return ({ year }) => `${year - 1911}`;
  // Until 1941, the Thai year began in April.
  if (code === "kY")
    return ({ year, month }) => `${year + (year >= 1912 && year <= 1940 && month <= 3 ? 542 : 543)}`;
  if (!/^(?:i[jFnYytz]|m[jFnY]|j[jFxtnY])$/.test(code)) return undefined;
  const calendar = code.startsWith("i") ? "persian" : code.startsWith("m") ? "islamic-civil" : "hebrew";
  return (moment) => `${field(calendar, code.charAt(1), moment)}`;
}
