// TypeScript refuses every unknown key of an object literal. These types narrow that to the keys
// that look like a slip of the finger, so that a literal may be richer than a template needs.
// They also admit an application's wider types, such as a nullable column, which render as they should.

import type { Instant, Numeric, Printable } from "./vocabulary.js";

/**
 * `Data`, or anything richer. `Given` is inferred from the argument.
 *
 * @example
 * declare function render<Given>(data: AtLeast<{ title?: string }, Given>): string;
 * render({ id: 7 }); // passes
 * render({ titel: "Home" }); // fails
 */
export type AtLeast<Data, Given, Rules extends Rule = never> =
  | Data
  // The first branch is only there for TypeScript to infer from.
  | ([Given] extends [never] ? Given : Widened<Data, Given, Rules>);

/** With `any case`, keys match in any case. With `strict`, a missing value is an error. */
export type Rule = "any case" | "strict";

/** The type of a member or an item. A union would lose its name in messages, so one is made only if it adds something. */
type Part<Wanted, Given, Rules> = unknown extends Given
  ? unknown
  : [Wider<Wanted, Given, Rules>] extends [never]
    ? Widened<Wanted, Given, Rules>
    : Widened<Wanted, Given, Rules> | Wider<Wanted, Given, Rules>;

type Wider<Wanted, Given, Rules> = Digits<Wanted, Given> | Nullable<Wanted, Given, Rules>;

/** A `string` may hold digits, as a decimal column does. A literal such as `"four"` does not. */
type Digits<Wanted, Given> = `${number}` extends Wanted
  ? Given extends string
    ? Record<never, never> extends Record<Given, 1>
      ? Given
      : never
    : never
  : never;

/** A value may be missing now and then, but not always. A time may not, because formatting it would fail. */
type Nullable<Wanted, Given, Rules> = "strict" extends Rules
  ? never
  : [NonNullable<Given>] extends [never]
    ? never
    : string | Instant extends Wanted
      ? never
      : Extract<Given, null | undefined>;

/** `Wanted`, with room at every level for the other keys of `Given`. */
type Widened<Wanted, Given, Rules> = Wanted extends object
  ? Given extends object
    ? Wanted extends Container | ArrayLike<unknown>
      ? WithItems<Wanted, Given, Rules>
      : Given extends Container | CallableFunction
        ? Wanted
        : WithKeys<Wanted, Given, Rules>
    : Wanted
  : Wanted;

type Container = Iterable<unknown> | AsyncIterable<unknown> | PromiseLike<unknown>;

type WithItems<Wanted, Given, Rules> = [Wanted, Given] extends [
  ReadonlyMap<unknown, infer Item>,
  ReadonlyMap<unknown, infer Own>,
]
  ? ReadonlyMap<unknown, Part<Item, Own, Rules>>
  : [Wanted, Given] extends [ArrayLike<infer Item>, ArrayLike<infer Own>]
    ? ArrayLike<Part<Item, Own, Rules>>
    : [Wanted, Given] extends [Iterable<infer Item>, Iterable<infer Own>]
      ? Wanted extends ReadonlyMap<unknown, unknown>
        ? Wanted
        : Iterable<Part<Item, Own, Rules>>
      : [Wanted, Given] extends [PromiseLike<infer Result>, PromiseLike<infer Own>]
        ? PromiseLike<Part<Result, Own, Rules>>
        : [Wanted, Given] extends [AsyncIterable<infer Item>, AsyncIterable<infer Own>]
          ? AsyncIterable<Part<Item, Own, Rules>>
          : Wanted;

type WithKeys<Wanted, Given, Rules> = [keyof Given] extends [never]
  ? Wanted
  : string extends keyof Wanted
    ? Flat<Known<Wanted, Given, Rules> & Items<Wanted[string & keyof Wanted], Given, Rules>>
    : Wanted extends Printable | Numeric | Instant
      ? Wanted
      : Flat<Known<Wanted, Given, Rules> & Others<Wanted, Given, Rules>>;

type Flat<Members> = { [Key in keyof Members]: Members[Key] } & {};

type Known<Wanted, Given, Rules, Lacking = Optional<Wanted, Given, Rules>> = {
  [Key in keyof Wanted as string extends Key ? never : Exclude<Key, Lacking>]: Member<
    Wanted,
    Given,
    Rules,
    Key
  >;
} & {
  [Key in keyof Wanted as Extract<Key, Lacking>]?: Member<Wanted, Given, Rules, Key>;
};

type Member<Wanted, Given, Rules, Key extends keyof Wanted> = Key extends keyof Given
  ? Part<Wanted[Key], Given[Key], Rules>
  : Wanted[Key];

/** The keys that `Given` may lack, where a missing value will do. */
type Optional<Wanted, Given, Rules> = keyof {
  [Key in keyof Given & keyof Wanted & Present<Given> as string extends Key
    ? never
    : Record<never, never> extends Pick<Given, Key>
      ? undefined extends Wanted[Key] | Nullable<Wanted[Key], Given[Key], Rules>
        ? Key
        : never
      : never]: 0;
};

/** Unlike an index signature, this admits interfaces and classes. */
type Items<Item, Given, Rules> = { [Key in keyof Given]: Part<Item, Given[Key], Rules> };

type Others<Wanted, Given, Rules> = {
  [Key in Exclude<Present<Given>, keyof Wanted> as [
    Resembling<`${Key}`, Exclude<keyof Wanted, Present<Given>>, Rules>,
  ] extends [never]
    ? Key
    : never]?: unknown;
};

/** In an array literal, TypeScript gives each object the keys of the others, as undefined. */
type Present<Given> = keyof {
  [Key in keyof Given as [Given[Key]] extends [undefined] ? never : Key]: 0;
} &
  (string | number);

type Resembling<Key extends string, Absent, Rules> = Absent extends string
  ? Lowercase<Key> extends Lowercase<Absent>
    ? "any case" extends Rules
      ? never
      : Key
    : true extends OneEditApart<Lowercase<Key>, Lowercase<Absent>> & HasFourLetters<Absent>
      ? Key
      : never
  : never;

/** A shorter name is one edit away from too many others. */
type HasFourLetters<Name> = Name extends `${infer _1}${infer _2}${infer _3}${infer _4}${string}`
  ? true
  : false;

/** One character added, dropped or replaced, or two swapped. `line1` is no slip for `line2`, though. */
type OneEditApart<A, B> = [A, B] extends [`${infer A1}${infer As}`, `${infer B1}${infer Bs}`]
  ? A1 extends B1
    ? OneEditApart<As, Bs>
    : A1 | B1 extends `${number}`
      ? false
      : As extends B | Bs
        ? true
        : Bs extends A
          ? true
          : [As, Bs] extends [`${B1}${infer Rest}`, `${A1}${infer Same}`]
            ? Rest extends Same
              ? true
              : false
            : false
  : `${A & string}${B & string}` extends `${infer Last}${infer More}`
    ? [More, Last extends `${number}` ? 0 : 1] extends ["", 1]
      ? true
      : false
    : false;
