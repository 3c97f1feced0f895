import type { Span } from "../../diagnostics/problem.js";
import * as ir from "../../ir/build.js";
import type { Expression, Statement, Variable } from "../../ir/nodes.js";
import { constantOf, type Inline } from "./inline.js";
import type { Lowering } from "./lower.js";
import { lowerDelayed } from "./macros.js";
import * as runtime from "./runtime.js";
import { takeWords, trimStart } from "./words.js";

/** The limit keeps the stack small when files include each other deeply. */
const MAX_HOISTED = 48;

/**
 * Lowers access to variables. They live in a runtime scope, as names can be computed and included files share
 * them.
 */
export class Variables {
  /** These names may be read before the template sets them. */
  readonly inputs = new Set<string>();
  /** This is true inside loops, where a variable is looked up only once, at the start of the file. */
  hoisting = false;
  readonly #scope = ir.variable("scope");
  #scopeUsed = false;
  readonly #hoisted = new Map<string, Variable>();
  /** These names are certainly set by now. The latest comes last. */
  readonly #assigned: string[] = [];
  readonly #isAssigned = new Set<string>();
  #strict: boolean;

  constructor(strict: boolean) {
    this.#strict = strict;
  }

  scope(): Expression {
    this.#scopeUsed = true;
    return ir.read(this.#scope);
  }

  /** Returns the statements that must run first in the file. */
  prologue(span: Span): Statement[] {
    if (!this.#scopeUsed) return [];
    const cells = [...this.#hoisted].map(([name, cell]) => ir.assign(cell, this.#lookUp(ir.literal(name))));
    return [ir.assign(this.#scope, ir.call(runtime.scope, [ir.data])), ...cells].map((step) =>
      ir.effect(step, span),
    );
  }

  cellToRead(name: Expression, span: Span): Expression {
    if (name.kind === "literal" && name.value && !this.#isAssigned.has(`${name.value}`))
      this.inputs.add(`${name.value}`);
    const cell = this.#cell(name);
    return this.#strict ? ir.call(runtime.required, [cell], span) : cell;
  }

  cellToWrite(name: Expression): Expression {
    if (name.kind === "literal" && !this.#isAssigned.has(`${name.value}`)) {
      this.#isAssigned.add(`${name.value}`);
      this.#assigned.push(`${name.value}`);
    }
    return this.#cell(name);
  }

  /** Lowers code that may not run, so the names that it sets do not count as set afterwards. */
  inBlock<Result>(hoisting: boolean, lower: () => Result): Result {
    const outer = this.hoisting;
    const count = this.#assigned.length;
    this.hoisting = hoisting;
    try {
      return lower();
    } finally {
      this.hoisting = outer;
      for (const name of this.#assigned.splice(count)) this.#isAssigned.delete(name);
    }
  }

  leniently<Result>(lower: () => Result): Result {
    const strict = this.#strict;
    this.#strict = false;
    try {
      return lower();
    } finally {
      this.#strict = strict;
    }
  }

  #lookUp(name: Expression): Expression {
    return ir.call(runtime.variable, [this.scope(), name]);
  }

  #cell(name: Expression): Expression {
    if (name.kind !== "literal" || !this.hoisting) return this.#lookUp(name);
    const key = `${name.value}`;
    if (!this.#hoisted.has(key) && this.#hoisted.size < MAX_HOISTED) this.#hoisted.set(key, ir.variable(key));
    this.#scopeUsed = true;
    const cell = this.#hoisted.get(key);
    return cell ? ir.read(cell) : this.#lookUp(name);
  }
}

/** Lowers the directives `set` and `copy`, and the function `$set`. */
export function lowerSet(lowering: Lowering, parts: Inline[], span: Span, keepBlanks = false): Expression {
  const { variables } = lowering;
  const {
    words: [word = []],
    rest,
  } = takeWords(parts, 1);
  if (keepBlanks || !constantOf(word)) {
    return ir.call(runtime.assign, [variables.scope(), lowering.text(parts), ir.literal(keepBlanks)], span);
  }
  const written = trimStart(rest);
  const value = lowering.value(written);
  const delayed = lowerDelayed(lowering, written);
  return ir.call(
    runtime.set,
    [variables.cellToWrite(lowering.name(word)), value, ...(delayed ? [delayed] : [])],
    span,
  );
}
