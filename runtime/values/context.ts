import type { FontMetrics } from "../fonts/metrics.js";

/** Holds what a render may depend on besides its data. */
export interface RenderContext {
  /** Sets the clock. It defaults to the current time. */
  now?: Date;
  /** Names an IANA time zone, such as `"Europe/Berlin"`. It defaults to UTC. */
  zone?: string;
  /** Sets the locale of numbers, plurals, sorting and local dates. It defaults to `"en-US"`. */
  locale?: string;
  /** Returns a number from 0 up to but not including 1. It defaults to `Math.random`. */
  random?: () => number;
  /** Adds fonts for `lengthw` and `truncatew` by name. They take precedence over the built-in ones. */
  fonts?: Record<string, FontMetrics>;
  /** Holds the data that every file of the render reads as `$$name`. */
  // biome-ignore lint/suspicious/noExplicitAny: with `unknown`, a value whose type is an interface would not fit
  shared?: Record<string, any>;
}

/** Draws a whole number from 0 to `count - 1`. */
export function randomBelow(count: number, context: RenderContext | undefined): number {
  return Math.floor((context?.random ?? Math.random)() * count);
}
