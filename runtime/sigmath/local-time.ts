// `datetime` and `ago` leave all knowledge of zones and languages to Intl, so they bundle no Luxon and no parser.

import { MAX_SECONDS } from "../date/calendar.js";
import { ABBREVIATION, contextNow, fromWallClock, unknownZone } from "../date/clock.js";
import { isoSeconds } from "../date/compare.js";
import { preciseSeconds, timestampSeconds, wallClockText } from "../date/instant.js";
import { fail } from "../errors/error.js";
import { chargeSteps } from "../limits/budget.js";
import { numeric } from "../numbers/numeral.js";
import type { RenderContext } from "../values/context.js";
import { rawText } from "../values/raw.js";
import { kindOf } from "../values/text.js";
import { intlObject } from "./intl.js";

type Context = RenderContext | undefined;

const FORMAT_STEPS = 100;

export function formatDateTime(context: Context, time: unknown, date = "medium", clock = ""): string {
  const [dateStyle, timeStyle] = [toStyle(date), toStyle(clock)];
  if (!dateStyle && !timeStyle)
    fail("invalid-argument", "datetime needs a style for the date or for the clock");
  return dateFormat(context, { dateStyle, timeStyle }).format(toDate(context, time));
}

function toStyle(name: string): Intl.DateTimeFormatOptions["dateStyle"] {
  if (name === "full" || name === "long" || name === "medium" || name === "short") return name;
  if (name === "" || name === "none" || name === "false") return undefined;
  return fail(
    "invalid-argument",
    `"${name.slice(0, 60)}" is not a style; use "full", "long", "medium", "short" or "none"`,
  );
}

/** Lists the units that have a fixed length, in seconds. */
const UNITS = [
  ["week", 604_800],
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
  ["second", 1],
] as const;

export function formatAgo(context: Context, time: unknown): string {
  const then = toDate(context, time);
  const now = new Date(Math.round(contextNow(context) * 1000));
  const [count, unit] = then < now ? largestUnit(then, now) : largestUnit(now, then);
  // Only "auto" has a word for the present, but it would also call 47 hours ago "yesterday".
  const numeric = count === 0 ? "auto" : "always";
  const format = intlObject(
    context,
    ["ago", numeric],
    (locales) => new Intl.RelativeTimeFormat(locales, { numeric }),
  );
  return format.format(then < now ? -count : count, unit);
}

function largestUnit(from: Date, to: Date): [count: number, unit: Intl.RelativeTimeFormatUnit] {
  // January has room for the day of any month, so there the days and the times of day can be compared.
  const inJanuary = (date: Date) => new Date(date).setUTCFullYear(2000, 0);
  const months =
    (to.getUTCFullYear() - from.getUTCFullYear()) * 12 +
    (to.getUTCMonth() - from.getUTCMonth()) -
    Number(inJanuary(to) < inJanuary(from));
  if (months >= 12) return [Math.floor(months / 12), "year"];
  if (months >= 1) return [months, "month"];
  const seconds = (+to - +from) / 1000;
  const [unit, length] = UNITS.find(([, length]) => seconds >= length) ?? ["second", 1];
  return [Math.floor(seconds / length), unit];
}

function dateFormat(context: Context, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const timeZone = String(context?.zone ?? "UTC");
  chargeSteps(FORMAT_STEPS);
  return intlObject(context, [timeZone, options], (locales) => {
    if (!isZone(timeZone)) unknownZone(timeZone);
    return new Intl.DateTimeFormat(locales, { ...options, timeZone });
  });
}

function isZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat("en-US", { timeZone });
    return !ABBREVIATION.test(timeZone.toLowerCase());
  } catch {
    return false;
  }
}

function toDate(context: Context, time: unknown): Date {
  const seconds = preciseSeconds(time) ?? readTime(context, time);
  if (!(Math.abs(seconds) <= MAX_SECONDS))
    fail("invalid-date", "the time is an invalid Date, or out of range");
  return new Date(Math.round(seconds * 1000));
}

const HAS_OFFSET = /[T ]\d.*[Z+-]/i;

function readTime(context: Context, time: unknown): number {
  const timestamp = numeric(time);
  if (timestamp !== undefined) return timestampSeconds(timestamp);
  if (time === "now") return contextNow(context);
  if (time == null) fail("invalid-date", 'the time is missing; for the present, pass "now"');
  const text =
    (typeof time === "string" ? time : (rawText(time) ?? wallClockText(time))) ??
    fail("invalid-date", `the time must be a number, a Date or text, not ${kindOf(time)}`);
  const seconds =
    isoSeconds(text) ??
    fail(
      "invalid-date",
      `"${text.slice(0, 60)}" is not an ISO 8601 time; read other text with date("U", text)`,
    );
  const name = context?.zone;
  if (name == null || HAS_OFFSET.test(text)) return seconds;
  const format = dateFormat({ zone: name }, { timeZoneName: "longOffset" });
  return fromWallClock(seconds, { name, offsetAt: (at) => offsetIn(format.format(at * 1000)) });
}

/** Reads the seconds of an offset such as "GMT+05:30". */
function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(text) ?? [];
  return (sign === "+" ? 1 : -1) * (+hours * 3600 + +minutes * 60 + +seconds);
}
