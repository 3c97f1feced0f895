// TypeScript refuses every unknown key of an object literal. These types narrow that to the keys
// that look like a slip of the finger, so that a literal may be richer than a template needs.

import type { Instant, Numeric, Printable } from "./vocabulary.js";

/**
 * `Data`, or anything richer. `Given` is inferred from the argument.
 *
 * @example
 * declare function render<Given>(data: AtLeast<{ title?: string }, Given>): string;
 * render({ id: 7 }); // passes
 * render({ titel: "Home" }); // fails
 */
export type AtLeast<Data, Given, Case extends CaseRule = "exact case"> =
  | Data
  // The first branch is only there for TypeScript to infer from.
  | ([Given] extends [never] ? Given : Widened<Data, Given, Case>);

type CaseRule = "exact case" | "any case";

/** `Wanted`, with room at every level for the other keys of `Given`. */
type Widened<Wanted, Given, Case> = Wanted extends object
  ? Given extends object
    ? Wanted extends Container | ArrayLike<unknown>
      ? WithItems<Wanted, Given, Case>
      : Given extends Container | CallableFunction
        ? Wanted
        : WithKeys<Wanted, Given, Case>
    : Wanted
  : Wanted;

type Container = Iterable<unknown> | AsyncIterable<unknown> | PromiseLike<unknown>;

type WithItems<Wanted, Given, Case> = [Wanted, Given] extends [
  ReadonlyMap<unknown, infer Item>,
  ReadonlyMap<unknown, infer Own>,
]
  ? ReadonlyMap<unknown, Widened<Item, Own, Case>>
  : [Wanted, Given] extends [ArrayLike<infer Item>, ArrayLike<infer Own>]
    ? ArrayLike<Widened<Item, Own, Case>>
    : [Wanted, Given] extends [Iterable<infer Item>, Iterable<infer Own>]
      ? Wanted extends ReadonlyMap<unknown, unknown>
        ? Wanted
        : Iterable<Widened<Item, Own, Case>>
      : [Wanted, Given] extends [PromiseLike<infer Result>, PromiseLike<infer Own>]
        ? PromiseLike<Widened<Result, Own, Case>>
        : Wanted;

type WithKeys<Wanted, Given, Case> = [keyof Given] extends [never]
  ? Wanted
  : string extends keyof Wanted
    ? Flat<Known<Wanted, Given, Case> & Items<Wanted[string & keyof Wanted], Given, Case>>
    : Wanted extends Printable | Numeric | Instant
      ? Wanted
      : Flat<Known<Wanted, Given, Case> & Others<Wanted, Given, Case>>;

type Flat<Members> = { [Key in keyof Members]: Members[Key] } & {};

type Known<Wanted, Given, Case> = {
  [Key in keyof Wanted as string extends Key ? never : Key]: Key extends keyof Given
    ? Widened<Wanted[Key], Given[Key], Case>
    : Wanted[Key];
};

/** Unlike an index signature, this admits interfaces and classes. */
type Items<Item, Given, Case> = { [Key in keyof Given]: Widened<Item, Given[Key], Case> };

type Others<Wanted, Given, Case> = {
  [Key in Exclude<Present<Given>, keyof Wanted> as [
    Resembling<`${Key}`, Exclude<keyof Wanted, Present<Given>>, Case>,
  ] extends [never]
    ? Key
    : never]?: unknown;
};

/** In an array literal, TypeScript gives each object the keys of the others, as undefined. */
type Present<Given> = keyof {
  [Key in keyof Given as [Given[Key]] extends [undefined] ? never : Key]: 0;
} &
  (string | number);

type Resembling<Key extends string, Absent, Case> = Absent extends string
  ? Lowercase<Key> extends Lowercase<Absent>
    ? Case extends "exact case"
      ? Key
      : never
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
