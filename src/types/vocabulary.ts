// The types that generated declarations import.

import type { RenderContext } from "../../runtime/values/context.js";

/** The parameters of a template that declares its data. The data may be left out if no key is required. */
export type RenderArguments<Data> =
  Record<never, never> extends Data
    ? [data?: Data, context?: RenderContext]
    : [data: Data, context?: RenderContext];

/** What a template can print. A missing value prints nothing. */
export type Printable = string | number | bigint | boolean | Stringable | null | undefined;

/**
 * An instance of a class that has a `toString` of its own, such as a Date or a URL. Every object
 * inherits one, but TypeScript wants a type that is all optional to share a declared property.
 */
interface Stringable {
  toString?(): string;
  /** Keeps arrays out. */
  flatMap?: never;
}

/** What arithmetic takes: a number, its digits, or an instance of a decimal class. */
export type Numeric = number | bigint | `${number}` | { toNumber(): number };

/** A Date, or a time of Luxon, Day.js, Moment or Temporal. */
export type Instant =
  | Date
  | { toJSDate(): Date; valueOf(): number }
  | { toDate(): Date; valueOf(): number }
  | { readonly epochMilliseconds: number }
  | { readonly [Symbol.toStringTag]: `Temporal.Plain${"Date" | "DateTime" | "YearMonth"}` };

/** What `date` takes: a timestamp, a written date or an instance of a time class. */
export type Time = Numeric | string | Instant;

/** A value that the template tests, or has a default for. */
export type Maybe<Value> = Value | false | null | undefined;

/** What `#each` takes. Only a stream can wait for the items of an async iterable. */
export type List<Item> =
  | (object & Iterable<Item>)
  | ReadonlyMap<unknown, Item>
  | AsyncIterable<Item>
  | { readonly [key: string]: Item };

/** What `$value[key]` takes. */
export type Lookup<Item> =
  ArrayLike<Item> | ReadonlyMap<unknown, Item> | { readonly [key: string]: Item | undefined };

/** What `#await` takes. */
export type Awaitable<Value> = Value | PromiseLike<Value>;
