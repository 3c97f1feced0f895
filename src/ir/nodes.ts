// The intermediate representation (IR) is a small imperative language that every dialect is lowered to. Nodes
// are never changed once made, so passes can share them. Operands run from left to right. A new field must
// also be copied by `mapChildren`.

import type { Span } from "../diagnostics/problem.js";
import type { RuntimeFunction } from "./functions.js";

export type Primitive = string | number | boolean | undefined | null;

/**
 * A variable is told apart by identity, and its name only makes generated code readable. It starts as
 * undefined. It belongs to the innermost fragment that holds all its uses, or else to the template.
 */
export interface Variable {
  readonly name: string;
  /** The template only ever gives it captured markup. */
  readonly holdsMarkup?: boolean;
  /** One statement assigns it, and it is read only in the rest of that statement's block. */
  readonly isTemporary?: boolean;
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
  /** The data is what the caller or the including file passed, unchanged. */
  | { kind: "data" }
  /** The render context may be undefined. */
  | { kind: "context" }
  /** Counts the includes that have led to this file, so it is 0 in the file that the caller renders. */
  | { kind: "depth" }
  /** Says whether the includer gave a fill of this name. */
  | { kind: "filled"; name: string }
  /**
   * Reads a property or a Map entry if that is safe, and is undefined otherwise. See `member` in the runtime.
   */
  | { kind: "member"; object: Expression; key: Expression }
  /** Reads a property as JavaScript does, with no check. The dialect must know that this is safe. */
  | { kind: "property"; object: Expression; name: string }
  | { kind: "list"; items: Expression[] }
  /** Lists `value` for each of the array `items` that passes `test`. `item` exists only in those two. */
  | { kind: "comprehension"; items: Expression; item: Variable; test?: Expression; value: Expression }
  | { kind: "record"; entries: [key: string, value: Expression][] }
  | { kind: "call"; callee: RuntimeFunction; args: Expression[] }
  /**
   * With `spread`, the one argument is the list of the arguments. `receiver` is the function's `this`, and is
   * computed before the arguments.
   */
  | { kind: "host"; callee: HostFunction; args: Expression[]; spread?: boolean; receiver?: Expression }
  /** These are JavaScript's operators. Arithmetic takes only numbers, and `concat` joins strings. */
  | { kind: "unary"; operator: UnaryOperator; operand: Expression }
  | { kind: "binary"; operator: BinaryOperator; left: Expression; right: Expression }
  | { kind: "logical"; operator: LogicalOperator; left: Expression; right: Expression }
  | { kind: "conditional"; test: Expression; consequent: Expression; alternate: Expression }
  /** Runs every step and has the value of the last. */
  | { kind: "sequence"; steps: Expression[] }
  /** Joins parts that are all strings. */
  | { kind: "concat"; parts: Expression[] }
  /**
   * The value is computed on first use and kept for all renders, so it must be constant and never be changed.
   */
  | { kind: "once"; value: Expression }
  /**
   * A fragment is a function that renders `body` and returns the text. Call it through the runtime's `callFragment`.
   * Without `markup`, nothing in the body is escaped, and the text is data like any other.
   * With it, the body is escaped as if it stood between elements: the dialect may mark the text `raw`.
   * A pass fills in `locals`, the variables that belong to it, unless the dialect has done so for all its fragments.
   */
  | {
      kind: "fragment";
      params: Variable[];
      body: Statement[];
      markup: boolean;
      locals?: Variable[];
      /**
       * The body is escaped for the place where the fragment stands, as if it ran there any number of times.
       * Such a fragment must be all that an `effect` assigns, and its text must be printed next, as `raw`.
       */
      inPlace?: boolean;
      /** The value is an `Includable` for a `render` statement, and the one parameter takes that one's data. */
      includable?: boolean;
    }
);

/** A host function comes from the `functions` option, or is an export of `module` if that is set. */
export interface HostFunction {
  name: string;
  module?: { specifier: string; span: Span; localName: string };
  /** It is an export of a driver's module of helpers. */
  isHelper?: boolean;
}

export interface Branch {
  test: Expression;
  body: Statement[];
  span: Span;
}

/** A fill is the content that an including file gives to a layout's slot. The main body's name is empty. */
export interface Fill {
  name: string;
  body: Statement[];
  span: Span;
}

/** A computed path is a file name that is known only while rendering. */
export interface ComputedPath {
  value: Expression;
  /** Lists the constant parts of the name in order. Any text may come between them: `["Row/", ".wiki"]`. */
  pattern: string[];
}

/** A render error in a statement is reported at the start of its span. */
export type Statement = { span: Span } & StatementBody;

type StatementBody =
  /**
   * The template's own text is markup, and is never escaped. With `embeds`, the text is that of the file of
   * this name, and is filled in before escaping.
   */
  | { kind: "text"; text: string; embeds?: string }
  /**
   * Prints a value, which is data even if it is a literal. The escaping pass wraps it in a call that gives a
   * string. The limits pass sets `charged`, which makes it count towards the output limit.
   */
  | { kind: "output"; value: Expression; charged?: boolean }
  | { kind: "effect"; value: Expression }
  /** Every test in the IR uses JavaScript's truthiness. */
  | { kind: "if"; branches: Branch[]; otherwise: Statement[] }
  /**
   * Loops over any iterable, Map or object. `item` and `key` exist only in `body`. `otherwise` runs if there
   * are no items.
   */
  | {
      kind: "each";
      label?: Label;
      items: Expression;
      item: Variable;
      key?: Variable;
      body: Statement[];
      otherwise: Statement[];
    }
  /** `update` runs after each iteration, including one that `continue` ended. */
  | { kind: "while"; label?: Label; test: Expression; update?: Expression; body: Statement[] }
  /** A `break` or a `continue` may not leave a fragment, a fill or a filter. */
  | { kind: "break" | "continue"; label: Label }
  /** Ends the fragment or the file, keeping what it has printed. It may not leave a fill or a filter. */
  | { kind: "return" }
  /**
   * Renders another file with `data`. The path is relative to this file, or with `fromRoot` to the root
   * folder. A file that does not exist is an error, unless `otherwise` says what to print instead.
   * With `part`, it renders that component of the file, and the empty path means this file.
   */
  | {
      kind: "include";
      path: string | ComputedPath;
      fromRoot?: boolean;
      part?: string;
      /** If these are given, the name is tried with each ending in each of the linker's search folders. Such an include needs `otherwise`. */
      endings?: readonly string[];
      data: Expression;
      /** These keys of `data` deserve a warning if the included file never reads them. */
      named?: { name: string; span: Span }[];
      fills: Fill[];
      otherwise?: Statement[];
    }
  /** Includes a template that is found while rendering. `template` is an `Includable` of the runtime. */
  | { kind: "render"; template: Expression; data: Expression }
  /** Renders the includer's fill of that name, or else `otherwise`. */
  | { kind: "slot"; name: string; otherwise: Statement[] }
  /**
   * Renders `body` into the variable `text`, then prints the string `result` as it is. The body is
   * escaped for the place where the filter stands, so `result` must not change what its markup means.
   * With `piecewise`, `result` is an escaper, which a stream may apply to the text a piece at a time.
   */
  | { kind: "filter"; body: Statement[]; text: Variable; result: Expression; piecewise?: boolean }
  /**
   * Waits for a promise, which only a stream can do. `value` exists in `body`, and `error` in the body of
   * `rejected`.
   */
  | {
      kind: "await";
      promise: Expression;
      value: Variable;
      body: Statement[];
      rejected?: { error: Variable; body: Statement[] };
    };

export type Node = Expression | Statement;

/** Selects the node type of one kind, as in `NodeOf<"each">`. */
export type NodeOf<Kind extends Node["kind"]> = Node & { kind: Kind };
