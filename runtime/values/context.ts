import type { FontMetrics } from "../fonts/metrics.js";

/** What a render may depend on besides its data. */
export interface RenderContext {
  /** The clock. Default: the current time. */
  now?: Date;
  /** An IANA name such as `"Europe/Berlin"`. Default: UTC. */
  zone?: string;
  /** For `number` and `currency`. Default: `"en-US"`. */
  locale?: string;
  /** Returns a number from 0 up to but not including 1. Default: `Math.random`. */
  random?: () => number;
  /** Fonts for `lengthw` and `truncatew` by name, beside or in place of the built-in ones. */
  fonts?: Record<string, FontMetrics>;
}

/** A whole number from 0 to `count - 1`. */
export function randomBelow(count: number, context: RenderContext | undefined): number {
  return Math.floor((context?.random ?? Math.random)() * count);
}
