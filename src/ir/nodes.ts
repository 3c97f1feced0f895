// The intermediate form: a small imperative language that every dialect is lowered to.
// Nodes are never changed once made; a pass returns new ones. Operands run from left to right.

import type { Span } from "../diagnostics/problem.js";
import type { RuntimeFunction } from "./functions.js";

export type Primitive = string | number | boolean | undefined | null;

/**
 * Known by identity; the name only makes generated code readable. It starts as undefined, and
 * belongs to the innermost fragment that holds all its uses, or else to the template.
 */
export interface Variable {
  readonly name: string;
}

/** Identifies a loop to the `break` and `continue` statements inside it. */
export interface Label {
  readonly name: string;
}

export type UnaryOperator = "!" | "-" | "+" | "~";
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>";
export type ComparisonOperator = "===" | "!==" | "<" | "<=" | ">" | ">=";
export type BinaryOperator = ArithmeticOperator | ComparisonOperator;
export type LogicalOperator = "&&" | "||" | "??";

/** An expression's span feeds the source map. */
export type Expression = { span?: Span } & (
  | { kind: "literal"; value: Primitive }
  | { kind: "read"; variable: Variable }
  | { kind: "assign"; variable: Variable; value: Expression }
  /** What the caller or the includer passed, as it came. */
  | { kind: "data" }
  /** The render context, which may be undefined. */
  | { kind: "context" }
  /** A property or Map entry that is safe to read, or undefined: see `member` in the runtime. */
  | { kind: "member"; object: Expression; key: Expression }
  | { kind: "list"; items: Expression[] }
  | { kind: "record"; entries: [key: string, value: Expression][] }
  | { kind: "call"; callee: RuntimeFunction; args: Expression[] }
  /** With `spread`, the one argument is the list of the arguments. */
  | { kind: "host"; callee: HostFunction; args: Expression[]; spread?: boolean }
  /** JavaScript's operators. Arithmetic takes numbers only; `concat` joins strings. */
  | { kind: "unary"; operator: UnaryOperator; operand: Expression }
  | { kind: "binary"; operator: BinaryOperator; left: Expression; right: Expression }
  | { kind: "logical"; operator: LogicalOperator; left: Expression; right: Expression }
  | { kind: "conditional"; test: Expression; consequent: Expression; alternate: Expression }
  /** Runs every step and has the value of the last. */
  | { kind: "sequence"; steps: Expression[] }
  /** Joins parts that are all strings. */
  | { kind: "concat"; parts: Expression[] }
  /** Computed on first use and kept for all renders, so it must be constant and never be changed. */
  | { kind: "once"; value: Expression }
  /**
   * A function that renders `body` and returns the text; call it through the runtime's `callFragment`.
   * Without `markup`, nothing in the body is escaped, and the text is data like any other.
   * With it, the body is escaped as if it stood between elements: the dialect may mark the text `raw`.
   * A pass fills in `locals`, the variables that belong to it.
   */
  | { kind: "fragment"; params: Variable[]; body: Statement[]; markup: boolean; locals?: Variable[] }
);

/** A function from outside: the `functions` option's, or with `module`, an export of that module. */
export interface HostFunction {
  name: string;
  module?: { specifier: string; span: Span; localName: string };
}

export interface Branch {
  test: Expression;
  body: Statement[];
  span: Span;
}

/** A part that an includer hands to a layout. The main body's name is empty. */
export interface Fill {
  name: string;
  body: Statement[];
  span: Span;
}

/** A file's name that is only known while rendering. */
export interface ComputedPath {
  value: Expression;
  /** Its constant parts in order, with anything between them: `["Row/", ".wiki"]`. */
  pattern: string[];
}

/** A statement's span is the place that a render error in it reports. */
export type Statement = { span: Span } & StatementBody;

type StatementBody =
  /** The template's own text: markup, never escaped. */
  | { kind: "text"; text: string }
  /**
   * A value: data, even if it is a literal. The escaping pass wraps it in a call that gives a string.
   * The limits pass sets `charged`, which charges the output budget for it.
   */
  | { kind: "output"; value: Expression; charged?: boolean }
  | { kind: "effect"; value: Expression }
  /** Tests go by JavaScript's truthiness, here and everywhere. */
  | { kind: "if"; branches: Branch[]; otherwise: Statement[] }
  /** Over any iterable, Map or object. `item` and `key` live only in `body`; `otherwise` runs if it is empty. */
  | {
      kind: "each";
      label?: Label;
      items: Expression;
      item: Variable;
      key?: Variable;
      body: Statement[];
      otherwise: Statement[];
    }
  /** `update` runs after each round, also one that `continue` ended. */
  | { kind: "while"; label?: Label; test: Expression; update?: Expression; body: Statement[] }
  /** Neither may leave a fragment, a fill or a filter. */
  | { kind: "break" | "continue"; label: Label }
  /** Ends the fragment or the file, keeping what it has printed. It may not leave a fill or a filter. */
  | { kind: "return" }
  /**
   * Renders another file with `data`. The path is relative to this file, or with `fromRoot` to the root
   * folder. A file that does not exist is an error, unless `otherwise` says what to print instead.
   */
  | {
      kind: "include";
      path: string | ComputedPath;
      fromRoot?: boolean;
      data: Expression;
      fills: Fill[];
      otherwise?: Statement[];
    }
  /** Renders the includer's fill of that name, or else `otherwise`. */
  | { kind: "slot"; name: string; otherwise: Statement[] }
  /**
   * Renders `body` into the variable `text`, then prints the string `result` as it is. The body is
   * escaped for the place where the filter stands, so `result` must not change what its markup means.
   * With `piecewise`, `result` is an escaper, which a stream may apply to the text a piece at a time.
   */
  | { kind: "filter"; body: Statement[]; text: Variable; result: Expression; piecewise?: boolean }
  /** Streams only. `value` lives in `body`, and `error` in the body of `rejected`. */
  | {
      kind: "await";
      promise: Expression;
      value: Variable;
      body: Statement[];
      rejected?: { error: Variable; body: Statement[] };
    };

export type Node = Expression | Statement;

/** The node of one kind: `NodeOf<"each">`. */
export type NodeOf<Kind extends Node["kind"]> = Node & { kind: Kind };
