import { readTime } from "./fields.js";
import type { Groups, ParsedDate, Rule } from "./parsed-date.js";
import { WEEKDAY_NAME, WORD_END, weekdayNumber } from "./words.js";

// Plain objects are safe as tables here, because only words that a pattern has matched are looked up.
const SHIFTS_BY_UNIT: Record<string, [field: keyof ParsedDate["shift"], size: number]> = {
  ms: ["seconds", 0.001],
  msec: ["seconds", 0.001],
  millisecond: ["seconds", 0.001],
  usec: ["seconds", 0.000_001],
  microsecond: ["seconds", 0.000_001],
  sec: ["seconds", 1],
  second: ["seconds", 1],
  min: ["seconds", 60],
  minute: ["seconds", 60],
  hour: ["seconds", 3600],
  day: ["days", 1],
  weekday: ["workdays", 1],
  week: ["days", 7],
  fortnight: ["days", 14],
  month: ["months", 1],
  year: ["months", 12],
};

// biome-ignore format: one line for each kind
const COUNTS: Record<string, number> = {
  last: -1, previous: -1, this: 0, next: 1,
  first: 1, second: 2, third: 3, fourth: 4, fifth: 5, sixth: 6,
  seventh: 7, eighth: 8, ninth: 9, tenth: 10, eleventh: 11, twelfth: 12,
};

const NEIGHBOURS = /last|previous|this|next/;

const DAYS: Record<string, number> = { yesterday: -1, today: 0, midnight: 0, noon: 0, tomorrow: 1 };

function countOf({ word, signs = "", number }: Groups): number {
  return word ? (COUNTS[word] ?? 0) : Number(number) * (-1) ** signs.replaceAll("+", "").length;
}

/** Naming a day resets the time to midnight. Only a time that is written after it counts. */
function startOfDay(parsed: ParsedDate): void {
  parsed.timeOfDay = 0;
  parsed.hasTime = false;
}

function readDay(parsed: ParsedDate, { name = "" }: Groups): undefined {
  startOfDay(parsed);
  parsed.shift.days += DAYS[name] ?? 0;
  if (name === "noon") readTime(parsed, { hour: "12" });
}

function readShift(parsed: ParsedDate, groups: Groups): string | undefined {
  const [field, size] = SHIFTS_BY_UNIT[groups.unit ?? ""] ?? ["days", 0];
  parsed.shift[field] += countOf(groups) * size;
  if (field === "workdays") parsed.countsWorkdays = true;
  if (field === "workdays" && groups.word) startOfDay(parsed);
  if (groups.unit === "week" && groups.word && !groups.plural) {
    if (!NEIGHBOURS.test(groups.word)) return `"${groups.word} week" is not understood`;
    parsed.namesWeek = true;
  }
  return undefined;
}

function readWeekday(parsed: ParsedDate, groups: Groups): undefined {
  const count = countOf(groups) || 0;
  if (!groups.number) startOfDay(parsed);
  parsed.weekday = { day: weekdayNumber(groups.name ?? ""), count, skipsDate: !!groups.word && count > 0 };
}

function readDayInMonth(parsed: ParsedDate, groups: Groups): undefined {
  const { name } = groups;
  if (name) startOfDay(parsed);
  parsed.inMonth = { count: countOf(groups), weekday: name ? weekdayNumber(name) : undefined };
}

/** Reverses every shift before "ago", so that both count backwards in "1 week 2 days ago". */
function readAgo({ shift, weekday }: ParsedDate): undefined {
  if (weekday) weekday.count *= -1;
  for (const field of ["months", "days", "seconds", "workdays"] as const) shift[field] *= -1;
}

export function unitPattern(): string {
  return Object.keys(SHIFTS_BY_UNIT).join("|");
}

export function relativeRules(): Rule[] {
  const word = `(?<word>${Object.keys(COUNTS).join("|")}) `;
  const count = String.raw`(?:${word}|(?:(?<signs>[+-]+) ?)?(?<number>\d{1,13}) ?)`;
  const weekday = `(?<name>${WEEKDAY_NAME})`;
  return [
    [`(?<word>first|last) day of${WORD_END}`, readDayInMonth],
    [`${word}${weekday} of${WORD_END}`, readDayInMonth],
    [`${count}(?<unit>${unitPattern()})(?<plural>s)?${WORD_END}`, readShift],
    [`${count}?${weekday}${WORD_END}`, readWeekday],
    [`(?<name>${Object.keys(DAYS).join("|")})${WORD_END}`, readDay],
    [`ago${WORD_END}`, readAgo],
    [`now${WORD_END}`, () => undefined],
  ];
}
