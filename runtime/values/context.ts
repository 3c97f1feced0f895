import type { FontMetrics } from "../fonts/metrics.js";

/**
 * Describes the data that templates read as `$$name`. An application adds its own members.
 *
 * @example
 * declare module "sigilate" {
 *   interface Shared {
 *     site: { name: string };
 *   }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be merged into
export interface Shared {}

/** Any object, until `Shared` has a member. */
// biome-ignore lint/suspicious/noExplicitAny: with `unknown`, a value whose type is an interface would not fit
export type SharedData = [keyof Shared] extends [never] ? Record<string, any> : Shared;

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
  shared?: SharedData;
  /** Describes the page and the site, for wiki words such as `PAGENAME`, `fullurl` and `#ifexist`. */
  wiki?: WikiContext;
  /** These are the `@` variables of a Handlebars template. */
  data?: Record<string, unknown>;
  /** These four let a Handlebars template read the members of prototypes. */
  allowedProtoMethods?: Record<string, boolean>;
  allowedProtoProperties?: Record<string, boolean>;
  allowProtoMethodsByDefault?: boolean;
  allowProtoPropertiesByDefault?: boolean;
}

/** A word that needs a missing key is treated as unknown: it is printed, or taken for a template. */
export interface WikiContext {
  /** Names the page that is shown, such as `"Help:Tea"`. */
  page?: string;
  /** Names the site, and with it the project namespace. */
  name?: string;
  /** Gives the address of the server, such as `"https://example.org"`. */
  server?: string;
  /** Gives the folder of `index.php`, such as `"/w"` or `""`. */
  scriptPath?: string;
  /** Gives the path of a page, with `$1` for its title, such as `"/wiki/$1"`. */
  articlePath?: string;
  /** Tells whether a page exists. The title is normalised, as in `"User talk:Ann Lee"`. */
  exists?: (title: string) => boolean;
}

/** Draws a whole number from 0 to `count - 1`. */
export function randomBelow(count: number, context: RenderContext | undefined): number {
  return Math.floor((context?.random ?? Math.random)() * count);
}
