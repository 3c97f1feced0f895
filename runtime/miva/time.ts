import { MAX_SECONDS, MONTHS, SECONDS_PER_DAY, toDays, WEEKDAYS, weekdayOf } from "../date/calendar.js";
import { fromWallClock } from "../date/clock.js";
import { type Moment, momentAt } from "../date/moment.js";
import { currentMoment } from "../date/value.js";
import { contextZone, type Zone } from "../date/zone.js";
import { fail } from "../errors/error.js";
import type { RenderContext } from "../values/context.js";
import type { Frame } from "./frame.js";
import { mivaNumber, mivaText } from "./values.js";

/** The keys are the names of the system variables. */
const FIELDS = {
  time_t: (moment: Moment) => moment.unix,
  tm_year: (moment: Moment) => moment.year,
  tm_mon: (moment: Moment) => moment.month,
  tm_mday: (moment: Moment) => moment.day,
  tm_hour: (moment: Moment) => moment.hour,
  tm_min: (moment: Moment) => moment.minute,
  tm_sec: (moment: Moment) => moment.second,
  /** Sunday is 1. */
  tm_wday: (moment: Moment) => weekdayOf(moment.days + 1) + 1,
  tm_yday: (moment: Moment) => moment.days - toDays(moment.year, 1, 1) + 1,
  stm_mon: (moment: Moment) => MONTHS[moment.month - 1],
  stm_wday: (moment: Moment) => WEEKDAYS[weekdayOf(moment.days)],
};

export type TimeField = keyof typeof FIELDS;

/** The clock is read once in a render, so that its fields agree. */
export function mivaClock({ state }: Frame, context: RenderContext | undefined, field: TimeField): unknown {
  state.clock ??= currentMoment(context);
  return FIELDS[field](state.clock);
}

/**
 * Reads a zone argument, which is a number of hours ahead of UTC, or `local` for the render context's zone.
 */
function zoneOf(context: RenderContext | undefined, zone: unknown): Zone {
  if (mivaText(zone).toLowerCase() === "local") return contextZone(context);
  const offset = inRange(Math.round(mivaNumber(zone) * 3600));
  return { name: "", offsetAt: () => offset };
}

function inRange(seconds: number): number {
  return Math.abs(seconds) <= MAX_SECONDS ? seconds : fail("invalid-date", "the time is out of range");
}

export function mivaTimeField(
  context: RenderContext | undefined,
  field: TimeField,
  time: number,
  zone: unknown,
) {
  return FIELDS[field](momentAt(inRange(time), zoneOf(context, zone)));
}

/** A field that is too large carries over, so month 13 is next year's January. */
export function mivaMakeTime(
  context: RenderContext | undefined,
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
  zone: unknown,
): number {
  const wall = toDays(year, month, day) * SECONDS_PER_DAY + hour * 3600 + minute * 60 + second;
  return fromWallClock(inRange(wall), zoneOf(context, zone));
}
