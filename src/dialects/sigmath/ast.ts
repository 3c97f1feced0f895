// The syntax tree. A node's span holds all of its text, and its children are its properties in source order.
// Every character outside a tag is in a `text` node. Inside a tag, only punctuation, keywords and spaces have no node.

import type { Problem, Span } from "../../diagnostics/problem.js";

export interface Node<Kind extends string = string> {
  kind: Kind;
  span: Span;
}

export interface Template extends Node<"template"> {
  body: Statement[];
  faults: Fault[];
  /** How many tags and operands count towards the size limit. */
  size: number;
}

export interface Fault {
  span: Span;
  problem: Problem;
  /** The parser went on by guessing where tags or blocks end, so no later finding may be thrown in its place. */
  structural: boolean;
}

/** Text that the parser stepped over after a fault. */
export type Skipped = Node<"skipped">;

// Expressions

export type BinaryOperator =
  "*" | "/" | "+" | "-" | "<" | "<=" | ">" | ">=" | "==" | "!=" | "===" | "!==" | "&&" | "||" | "??";

/** The name of a function, member, argument, slot or component. If it is yet to be typed, it is empty and spans the gap. */
export interface Name extends Node<"name"> {
  name: string;
}

/** The name includes its sigil. In a faulty tag it may be the sigil alone, or empty. */
export interface Variable extends Node<"variable"> {
  name: string;
}

/** `$$name`. The name includes both sigils. */
export interface SharedVariable extends Node<"shared"> {
  name: string;
}

export interface StringLiteral extends Node<"string"> {
  value: string;
}

/** An expression that is yet to be typed. It spans the gap. */
export type Missing = Node<"missing">;

export type Expression =
  | Variable
  | SharedVariable
  | StringLiteral
  | (Node<"number"> & { digits: string })
  | (Node<"boolean"> & { value: boolean })
  | (Node<"list"> & { items: Expression[] })
  | (Node<"object"> & { entries: Entry[] })
  | (Node<"parenthesized"> & { expression: Expression })
  | (Node<"member"> & { object: Expression; property: Name })
  | (Node<"index"> & { object: Expression; index: Expression })
  | (Node<"call"> & { callee: Name; args: Expression[] })
  | (Node<"lambda"> & { parameter: Variable; value: Expression })
  | (Node<"unary"> & { operator: "!" | "-"; operand: Expression })
  | (Node<"binary"> & { left: Expression; operator: BinaryOperator; right: Expression })
  // These two occur only in a faulty tag, except for a component's name in an include.
  | Name
  | Missing;

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

/** An entry of an object, or an argument of an include: `key: value` or `key = value`, `$name`, or `...value`. */
export type Entry =
  | (Node<"argument"> & { key: Name | StringLiteral; value: Expression })
  | (Node<"shorthand"> & { value: Variable | SharedVariable })
  | (Node<"spread"> & { value: Expression });

// Tags

/** Everything from `{{` to `}}`. */
export interface Tag<Kind extends string = string> extends Node<Kind> {
  /** The word after `#` or `/`, or empty. */
  name: string;
  /** Whether the tag starts with `{{~`. */
  trimsBefore: boolean;
  /** Whether the tag ends with `~}}`. */
  trimsAfter: boolean;
  /** Without its `}}`, a tag runs to the next `{{` or to the end of the file. */
  closed: boolean;
  faulty: boolean;
  skipped?: Skipped;
}

/** What an include or a layout names and passes. */
export interface Inclusion {
  /** A `name` is that of a component. Any other expression gives a file's name. */
  path: Expression;
  args: Entry[];
}

/** One name in `#use`, with the name after `as` if there is one. */
export interface UsedName extends Node<"used"> {
  part: Name;
  alias?: Name;
}

export interface ImportedName {
  /** It is `default` for the default export, and `*` for the whole module. */
  imported: string;
  local: string;
  isType: boolean;
}

/** The JavaScript inside an `#import` tag. If it is faulty, each of its words counts as a name. */
export interface ImportDeclaration extends Node<"declaration"> {
  specifier: string;
  names: ImportedName[];
}

/** The TypeScript inside a `#data` tag. Only TypeScript reads it. */
export type TypeText = Node<"type">;

// Blocks

/** A tag such as `{{#if …}}` or `{{#else}}`, and what follows it up to the block's next tag. */
export interface Branch<Head = unknown> extends Node<"branch"> {
  tag: Tag<"open"> & Head;
  body: Statement[];
}

export interface Block<Kind extends string, Branches extends Branch[]> extends Node<Kind> {
  branches: Branches;
  /** It is absent if the block closes itself or is never closed. */
  end?: Tag<"close">;
}

export interface Text extends Node<"text"> {
  /** The part of the span that the whitespace rules leave. It may be empty. */
  printed: Span;
}

export type Statement =
  | Text
  | (Tag<"comment"> & { content: Span })
  | (Tag<"print"> & { value: Expression })
  | (Tag<"assign"> & { target: Variable; value: Expression })
  | (Tag<"include"> & Inclusion)
  | (Tag<"import"> & { declaration: ImportDeclaration })
  | (Tag<"data"> & { type: TypeText })
  | (Tag<"use"> & { names: UsedName[]; path: StringLiteral | Missing })
  | (Tag<"embed"> & { path: StringLiteral | Missing })
  | Block<"define", [Branch<{ part: Name }>]>
  | Block<"capture", [Branch<{ target: Variable }>]>
  | Block<"if", [Branch<{ test: Expression }>, ...Branch<{ test?: Expression }>[]]>
  | Block<
      "each",
      [Branch<{ items: Expression; item: Variable; key?: Variable; loop?: Variable }>, ...Branch[]]
    >
  | Block<"await", [Branch<{ promise: Expression; value?: Variable }>, ...Branch<{ error?: Variable }>[]]>
  | Block<"layout", [Branch<Inclusion>]>
  | Block<"fill", [Branch<{ slot: Name }>]>
  | Block<"slot", [Branch<{ slot?: Name }>]>
  | Block<"verbatim", [Branch]>
  // The rest occur only in a faulty template: an unknown or misplaced tag, a stray end tag, and a file over a limit.
  | Block<"invalid", Branch[]>
  | Tag<"close">
  | Skipped;

export type StatementOf<Kind extends Statement["kind"]> = Extract<Statement, { kind: Kind }>;
