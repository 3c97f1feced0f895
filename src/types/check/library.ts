// What mirrors call. TypeScript reads the declarations of this file, and nothing runs it.

import type { Raw } from "../../../runtime/values/raw.js";
import type { AtLeast, Rule } from "../at-least.js";
import type { Instant, Printable } from "../vocabulary.js";

// biome-ignore lint/suspicious/noExplicitAny: a template cannot cast, so nothing is asked of what is unknown
type Unchecked = any;
// biome-ignore lint/suspicious/noConfusingVoidType: a function that returns nothing gives a missing value
type Missing = null | undefined | void;
type Decimal = { toNumber(): number };
type Callable = (...args: never) => unknown;

export type Shared<Declared> = [keyof Declared] extends [never] ? Unchecked : Declared;

/** Captured or raw markup. A component may declare it as a string. */
export type Markup = string & Raw;

export declare const any: Unchecked;
export declare const never: never;
export declare const maybe: boolean;
export declare const loop: { first: boolean; last: boolean; number: number };

// Checks. Each returns its argument, and refuses it if one of its variants is a misfit.

/** A type that admits all of these, as that of a JSON column does, says no more than `unknown`. */
type Json = string | number | boolean | string[] | { key: string };

type Unless<Value, Misfits> = Json extends Value ? unknown : [Misfits] extends [never] ? unknown : never;

/** Whether the type names one text. `string`, a pattern and a branded string do not. */
type IsLiteral<Text extends string> = Record<never, never> extends Record<Text, 1> ? false : true;

type NotText<Value> = unknown extends Value
  ? never
  : Value extends string | Missing
    ? never
    : string extends keyof Value
      ? Value
      : "stack" extends keyof Value
        ? Exclude<Value, Error | Printable>
        : Exclude<Value, Printable>;

type NotNumber<Value> = unknown extends Value
  ? never
  : Value extends string
    ? IsLiteral<Value> extends true
      ? Exclude<`${Value}`, `${number}`>
      : never
    : Exclude<Value, number | bigint | Decimal | Missing>;

type NotList<Value> = Value extends string | Callable | PromiseLike<unknown> | Instant | Decimal
  ? Value
  : Exclude<Value, object | false | Missing>;

/** An item that is the result of a fault has no type that a condition could test. */
type NotListOf<Value, Misfits> = unknown[] extends Value ? never : NotList<Value> | Misfits;

type NotObject<Value> = Value extends readonly unknown[] ? Value : NotList<Value>;

type NotChoice<Value, Choice> = Value extends string
  ? IsLiteral<Value> extends true
    ? Exclude<`${Value}`, Choice>
    : never
  : Exclude<Value, false | Missing>;

type Checked<Value, Misfits> = Value & Unless<Value, Misfits>;

export declare function text<Value>(value: Checked<Value, NotText<Value>>): Value;
export declare function number<Value>(value: Checked<Value, NotNumber<Value>>): Value;
export declare function time<Value>(
  value: Checked<Value, Exclude<Value, string | number | bigint | Decimal | Instant>>,
): Value;
export declare function list<Value>(value: Checked<Value, NotList<Value>>): Value;
export declare function texts<Value>(value: Checked<Value, NotListOf<Value, NotText<Item<Value>>>>): Value;
export declare function numbers<Value>(
  value: Checked<Value, NotListOf<Value, NotNumber<Item<Value>>>>,
): Value;
export declare function sized<Value>(
  value: Checked<Value, NotList<Exclude<Value, string | number | bigint>>>,
): Value;
export declare function object<Value>(value: Checked<Value, NotObject<Value>>): Value;
export declare function oneOf<const Choice extends string>(
  choices: Choice[],
): <Value>(value: Checked<Value, NotChoice<Value, Choice>>) => Value;

// Results

export declare function test(...operands: unknown[]): boolean;
export declare function calculate(...operands: unknown[]): number;
export declare function format(...operands: unknown[]): string;
export declare function markup(...operands: unknown[]): Markup;
export declare function split(...operands: unknown[]): string[];
export declare function range(...operands: unknown[]): number[];
export declare function fetch(...operands: unknown[]): Unchecked;

/** A `string` may hold digits, so only TypeScript's own numbers are known to be added and not joined. */
export declare function add<Left, Right>(
  left: Left,
  right: Right,
): unknown extends Left | Right
  ? Unchecked
  : [Left | Right] extends [number | bigint | Decimal | Missing]
    ? number
    : [NotNumber<Left | Right>] extends [never]
      ? [Extract<Left, string>, Extract<Right, string>] extends [never, unknown] | [unknown, never]
        ? Unchecked
        : string
      : string;

type Item<List> = Json extends List
  ? Unchecked
  : List extends false | Missing
    ? never
    : [NotList<List>] extends [never]
      ? List extends ReadonlyMap<unknown, infer Value>
        ? Value
        : List extends Iterable<infer Value> | AsyncIterable<infer Value>
          ? Value
          : [keyof List] extends [never]
            ? Unchecked
            : Required<List>[keyof List]
      : Unchecked;

type Key<List> = Json extends List
  ? Unchecked
  : List extends false | Missing
    ? never
    : List extends ReadonlyMap<infer Own, unknown>
      ? Own
      : List extends Iterable<unknown> | AsyncIterable<unknown>
        ? number
        : [keyof List] extends [never]
          ? string
          : `${keyof List & (string | number)}`;

export declare function itemOf<List>(list: List): Item<List>;
export declare function itemsOf<List>(list: List, ...rest: unknown[]): Item<List>[];
export declare function keyOf<List>(list: List): Key<List>;
export declare function keysOf<List>(list: List): Key<List>[];
export declare function group<Name, Value>(key: Name, item: Value): Map<Name, Value[]>;
export declare function row<Items extends unknown[]>(items: [...Items]): Items;
export declare function resultOf<Value>(promise: Value): Awaited<Value>;

type Slice<Whole> = unknown extends Whole ? Unchecked : Whole extends object ? Item<Whole>[] : string;

export declare function slice<Whole>(whole: Whole, ...range: unknown[]): Slice<NonNullable<Whole>>;

/** What `contains` compares. */
export declare function partOf<Whole>(
  whole: Whole,
): Whole extends ReadonlyMap<infer Own, unknown>
  ? Own
  : Whole extends object
    ? Item<Whole>
    : Whole extends Missing
      ? never
      : string;

/** Like TypeScript's own index, it takes the item to be there. */
type At<Owner, Name> = Json extends Owner
  ? Unchecked
  : Owner extends Missing
    ? undefined
    : Owner extends string
      ? string
      : Owner extends ReadonlyMap<unknown, infer Value>
        ? Value
        : unknown extends Name
          ? Unchecked
          : [Name] extends [keyof Owner]
            ? Owner[Name]
            : Item<Owner>;

export declare function at<Owner, Name>(owner: Owner, key: Name): At<Owner, NonNullable<Name>>;

/** What a `$name` that the template assigns holds until then. */
export declare function initial<Data, Name extends string>(
  data: Data,
  name: Name,
): unknown extends Data
  ? Unchecked
  : Data extends unknown
    ? Name extends keyof Data
      ? Data[Name]
      : undefined
    : never;

export declare function spread<Value>(
  value: Value,
): unknown extends Value
  ? Unchecked
  : [NotObject<Value> | Extract<Value, ReadonlyMap<unknown, unknown>>] extends [never]
    ? Exclude<Value, false>
    : Unchecked;

// Narrowing

type Having<Owner, Name> = Owner extends unknown ? (Name extends keyof Owner ? Owner : never) : never;

/** If no variant has the member, all stay, so that reading it is reported. */
export declare function has<Owner, Name extends string>(
  owner: Owner,
  name: Name,
): owner is [Having<Owner, Name>] extends [never] ? Owner : Having<Owner, Name>;

/** The variants that always have the member, with a value of this type. */
type Holding<Owner, Name extends string, Value> = Extract<Owner, { [Key in Name]: Value }>;

/** Gives `Variants` only if there is another in which the member is absent or `Empty`. */
type Distinct<Owner, Name extends string, Variants, Empty> = [
  Exclude<Owner, Having<Owner, Name> | Missing> | Extract<Owner, { [Key in Name]?: Empty }>,
] extends [never]
  ? never
  : Variants;

/** Picks the variants that a test of the member tells from the others, as `error` or `ok` do in a result. */
export declare function isFilledIn<Owner, Name extends string>(
  owner: Owner,
  name: Name,
): owner is Distinct<
  Owner,
  Name,
  Exclude<Holding<Owner, Name, true | string | object>, Holding<Owner, Name, object & Iterable<unknown>>>,
  false | Missing
>;

export declare function existsIn<Owner, Name extends string>(
  owner: Owner,
  name: Name,
): owner is Distinct<Owner, Name, Holding<Owner, Name, NonNullable<unknown>>, Missing>;

/** Gives a member of an item the type that a condition has narrowed it to. */
export declare function narrow<Owner, Name extends string, Value>(
  owner: Owner,
  name: Name,
  value: Value,
): Owner extends { [Key in Name]: Value }
  ? Owner
  : unknown extends Value
    ? Owner
    : Owner & { [Key in Name]: Value };

// Calls

/** A function from outside gets the render context as `this`. */
export declare function bind<Callee>(
  callee: Callee,
): unknown extends Callee ? Unchecked : OmitThisParameter<Callee>;

/** A template changes no list, has one kind of missing value, and writes a member of an enum as its text. */
type Argument<Value> =
  | (Value extends (infer Each)[] ? (Each[] extends Value ? readonly Each[] : Value) : Value)
  | (Value extends string ? (IsLiteral<Value> extends true ? `${Value}` : never) : never)
  | (Value extends Missing ? null | undefined : never);

/** TypeScript refuses no key for `{}`, so that gets a key which no template can write. */
type Arguments<Data> = unknown extends Data
  ? unknown
  : string extends Data
    ? object & { [Symbol.species]?: never }
    : { [Name in keyof Data]: Argument<Data[Name]> };

export declare function declared<Data>(args: Arguments<Data>): void;
export declare function inferred<Data, Rules extends Rule = never>(): <Given>(
  args: AtLeast<Data, Given, Rules>,
) => void;
