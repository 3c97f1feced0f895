// These functions compare times. They read only ISO text, so that a comparison needs no date parser in the bundle.

import { numeric } from "../numbers/numeral.js";
import { preciseSeconds, timestampSeconds, type WithNanoseconds, wallClockText } from "./instant.js";

/** Compares a time with a time, a timestamp or ISO text. The sign gives the order. Any other pair gives undefined. */
export function compareTimes(left: unknown, right: unknown): number | undefined {
  const first = timeSeconds(left);
  const second = timeSeconds(right);
  if (first === undefined && second === undefined) return undefined;
  const a = first ?? writtenSeconds(left);
  const b = second ?? writtenSeconds(right);
  if (a === undefined || b === undefined) return undefined;
  // Seconds in a double are too coarse for the last digits of two Temporal instants.
  return a === b ? nanosecondsApart(left as WithNanoseconds, right as WithNanoseconds) : a - b;
}

function nanosecondsApart(
  { epochNanoseconds: a }: WithNanoseconds,
  { epochNanoseconds: b }: WithNanoseconds,
): number {
  return typeof a === "bigint" && typeof b === "bigint" ? Number(a - b) : 0;
}

export function timeSeconds(value: unknown): number | undefined {
  if (typeof value !== "object") return undefined;
  const text = wallClockText(value);
  return text === undefined ? preciseSeconds(value) : isoSeconds(text);
}

export function writtenSeconds(value: unknown): number | undefined {
  const seconds = typeof value === "string" ? isoSeconds(value) : undefined;
  const timestamp = numeric(value);
  return seconds ?? (timestamp && timestampSeconds(timestamp));
}

const ISO =
  /^(\d{4}|[+-]\d{6})(?:-(\d\d)(?:-(\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d{1,9}))?)? ?(?:Z|([+-]\d\d):?(\d\d)?)?(?:\[.{1,60}\])?)?)?)?$/i;

/** ISO 8601 text is in UTC unless it has an offset. */
export function isoSeconds(text: string): number | undefined {
  const match = ISO.exec(text);
  if (!match) return undefined;
  const [, year, month = "01", day = "01", clock = "00:00", second = "", fraction, hours, minutes] = match;
  const offset = `${hours ?? "+00"}:${minutes ?? "00"}`;
  const milliseconds = Date.parse(`${year}-${month}-${day}T${clock}${second}${offset}`);
  if (Number.isNaN(milliseconds)) return undefined;
  if (!fraction) return milliseconds / 1000;
  // The result is rounded only once, as for the other kinds of time, so that equal instants give equal doubles.
  return Number(`${BigInt(milliseconds) * 1_000_000n + BigInt(fraction.padEnd(9, "0"))}e-9`);
}
