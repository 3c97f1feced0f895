// These functions make a moment from the render context's clock or from a template's value.

import { fail } from "../errors/error.js";
import { numeric } from "../numbers/numeral.js";
import type { RenderContext } from "../values/context.js";
import { rawText } from "../values/raw.js";
import { kindOf } from "../values/text.js";
import { MAX_SECONDS } from "./calendar.js";
import { contextNow } from "./clock.js";
import { preciseSeconds, timestampSeconds, wallClockText } from "./instant.js";
import { type Moment, momentAt } from "./moment.js";
import { EVERYDAY_SYNTAX, parseDate } from "./parse/index.js";
import { contextZone, type Zone } from "./zone.js";

const MAX_QUOTED = 60;

/** Returns the present in the context's zone. Unlike `toMoment`, it needs no parser in the bundle. */
export function currentMoment(context: RenderContext | undefined, offset?: unknown): Moment {
  return shifted(contextNow(context), offset, contextZone(context));
}

/** `time` is a timestamp, an instance of a time class or a written date; `offset` is seconds to add to it. */
export function toMoment(context: RenderContext | undefined, time: unknown, offset?: unknown): Moment {
  const zone = contextZone(context);
  return shifted(readTime(time, zone, context), offset, zone);
}

function readTime(time: unknown, zone: Zone, context: RenderContext | undefined): number {
  const seconds = preciseSeconds(time);
  if (Number.isNaN(seconds)) fail("invalid-date", "the time is an invalid Date");
  if (seconds !== undefined) return seconds;
  const timestamp = numeric(time);
  if (timestamp !== undefined) return timestampSeconds(timestamp);
  if (time == null) fail("invalid-date", 'the time is missing; for the present, pass "now" or leave it out');
  const text = typeof time === "string" ? time : (rawText(time) ?? wallClockText(time));
  if (text === undefined)
    fail("invalid-date", `the time must be a number, a Date or text, not ${kindOf(time)}`);
  const result = parseDate(text, contextNow(context), zone, EVERYDAY_SYNTAX);
  return typeof result === "number"
    ? result
    : fail("invalid-date", `cannot read ${quote(text)} as a date: ${result.reason}`);
}

function shifted(seconds: number, offset: unknown, zone: Zone): Moment {
  const shift = numeric(offset ?? 0);
  if (shift === undefined) {
    const given = typeof offset === "string" ? quote(offset) : kindOf(offset);
    fail("invalid-date", `the offset must be a number of seconds, not ${given}`);
  }
  const time = seconds + shift;
  if (!(Math.abs(time) <= MAX_SECONDS)) fail("invalid-date", `${time} is out of range for Unix seconds`);
  return momentAt(time, zone);
}

function quote(text: string): string {
  return JSON.stringify(text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text);
}
