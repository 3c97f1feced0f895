import { fromDays, SECONDS_PER_DAY } from "./calendar.js";
import type { Zone } from "./zone.js";

/** A moment is an instant, broken down as a zone's calendar and clock show it. */
export interface Moment {
  /** The instant is given in whole Unix seconds. */
  readonly unix: number;
  readonly microsecond: number;
  readonly zone: string;
  /** The zone is this many seconds ahead of UTC. */
  readonly offset: number;
  /** The local date is this many days after 1 January 1970. */
  readonly days: number;
  readonly year: number;
  /** January is 1. */
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

export function momentAt(seconds: number, zone: Zone): Moment {
  // Far from 1970, a number has no room for microseconds, and they would be noise.
  const ticks = Math.abs(seconds) < 2 ** 32 ? 1e6 : 1e3;
  const whole = Math.floor(seconds);
  const fraction = Math.round((seconds - whole) * ticks);
  const unix = fraction === ticks ? whole + 1 : whole;
  const offset = zone.offsetAt(unix);
  const days = Math.floor((unix + offset) / SECONDS_PER_DAY);
  const clock = (unix + offset - days * SECONDS_PER_DAY) | 0;
  const { year, month, day } = fromDays(days);
  return {
    unix,
    microsecond: fraction === ticks ? 0 : fraction * (1e6 / ticks),
    zone: zone.name,
    offset,
    days,
    year,
    month,
    day,
    hour: (clock / 3600) | 0,
    minute: ((clock / 60) | 0) % 60,
    second: clock % 60,
  };
}
