// These functions turn timestamps, and the time classes of JavaScript and its date libraries, into Unix seconds.

import { isPrintable } from "../values/text.js";

/** In seconds, this is the start of the year 10000. */
const MIN_MILLISECOND_TIMESTAMP = 253_402_300_800;

/** A timestamp that as seconds would lie after the year 9999 is in milliseconds. */
export function timestampSeconds(timestamp: number): number {
  return timestamp < MIN_MILLISECOND_TIMESTAMP ? timestamp : timestamp / 1000;
}

interface TimeMethods {
  /** A `Date` has this. */
  getTime?: unknown;
  /** Day.js and Moment objects have this. */
  toDate?: unknown;
  /** A Luxon `DateTime` has this. */
  toJSDate?: unknown;
  /** A Temporal instant has this. */
  epochMilliseconds?: unknown;
}

/** Returns the seconds of a Date or of a Luxon, Day.js, Moment or Temporal instant, or NaN if it is invalid. */
export function instantSeconds(value: TimeMethods): number | undefined {
  const milliseconds =
    value.getTime || value.toDate || value.toJSDate ? value.valueOf() : value.epochMilliseconds;
  return typeof milliseconds === "number" ? milliseconds / 1000 : undefined;
}

export interface WithNanoseconds {
  epochNanoseconds?: unknown;
}

/** Returns the seconds of any value that is an instant, including the microseconds that only Temporal has. */
export function preciseSeconds(value: unknown): number | undefined {
  // Only an instance of a class is asked for its time: functions in the data are never called.
  const seconds =
    typeof value === "object" && value && isPrintable(value) ? instantSeconds(value) : undefined;
  if (seconds === undefined) return undefined;
  const { epochNanoseconds } = value as WithNanoseconds;
  return typeof epochNanoseconds === "bigint" ? Number(`${epochNanoseconds}e-9`) : seconds;
}

/** Returns the ISO text of a Temporal date that has no zone, and so is no instant yet. */
export function wallClockText(value: unknown): string | undefined {
  const kind =
    typeof value === "object" && (value as { [Symbol.toStringTag]?: unknown })?.[Symbol.toStringTag];
  return typeof kind === "string" && /^Temporal\.Plain(Date|DateTime|YearMonth)$/.test(kind)
    ? String(value).replace(/\[.*/, "")
    : undefined;
}
