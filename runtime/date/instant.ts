// Timestamps, and the time classes of JavaScript and of its date libraries, as Unix seconds.

import { isPrintable } from "../values/text.js";

/** The start of the year 10000. */
const FIRST_MILLISECONDS = 253_402_300_800;

/** A timestamp that as seconds would lie after the year 9999 is in milliseconds. */
export function timestampSeconds(timestamp: number): number {
  return timestamp < FIRST_MILLISECONDS ? timestamp : timestamp / 1000;
}

interface TimeMethods {
  /** Date. */
  getTime?: unknown;
  /** Day.js and Moment. */
  toDate?: unknown;
  /** Luxon. */
  toJSDate?: unknown;
  /** Temporal. */
  epochMilliseconds?: unknown;
}

/** The seconds of a Date, or of an instant of Luxon, Day.js, Moment or Temporal; NaN for an invalid one. */
export function instantSeconds(value: TimeMethods): number | undefined {
  const milliseconds =
    value.getTime || value.toDate || value.toJSDate ? value.valueOf() : value.epochMilliseconds;
  return typeof milliseconds === "number" ? milliseconds / 1000 : undefined;
}

export interface Precise {
  epochNanoseconds?: unknown;
}

/** As `instantSeconds`, for any value, and with the microseconds that only Temporal has. */
export function preciseSeconds(value: unknown): number | undefined {
  // Only an instance of a class is asked for its time: functions in the data are never called.
  const seconds =
    typeof value === "object" && value && isPrintable(value) ? instantSeconds(value) : undefined;
  if (seconds === undefined) return undefined;
  const { epochNanoseconds } = value as Precise;
  return typeof epochNanoseconds === "bigint" ? Number(`${epochNanoseconds}e-9`) : seconds;
}

/** The ISO text of a Temporal date that has no zone, and so is no instant yet. */
export function wallClockText(value: unknown): string | undefined {
  const kind =
    typeof value === "object" && (value as { [Symbol.toStringTag]?: unknown })?.[Symbol.toStringTag];
  return typeof kind === "string" && /^Temporal\.Plain(Date|DateTime|YearMonth)$/.test(kind)
    ? String(value).replace(/\[.*/, "")
    : undefined;
}
