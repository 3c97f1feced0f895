import type { RenderContext } from "../../runtime/values/context.js";
import type { Span } from "../diagnostics/problem.js";
import type { Source } from "../diagnostics/source.js";
import type { Expression, HostFunction, NodeOf, Statement, Variable } from "../ir/nodes.js";

/** A file that is ready to be interpreted. */
export interface File {
  readonly source: Source;
  readonly body: Statement[];
  /** Holds the values of the file's `once` expressions. */
  readonly constants: Map<Expression, unknown>;
  file(include: NodeOf<"include">): File;
  findFile(include: NodeOf<"include">, name: string): File | undefined;
  host(callee: HostFunction): (...args: unknown[]) => unknown;
  locate(thrown: unknown, position: string): unknown;
}

/** Holds what one render of one file was given. */
export interface Render {
  readonly file: File;
  readonly data: unknown;
  readonly context: RenderContext | undefined;
  readonly depth: number;
  readonly fills?: ReadonlyMap<string, () => string>;
}

/** Holds the variables of one render of a file, or of one call of a fragment. */
export class Scope {
  readonly #values = new Map<Variable, unknown>();

  constructor(
    private readonly outer?: Scope,
    owned: Variable[] = [],
  ) {
    for (const variable of owned) this.#values.set(variable, undefined);
  }

  get(variable: Variable): unknown {
    return this.outer && !this.#values.has(variable) ? this.outer.get(variable) : this.#values.get(variable);
  }

  set(variable: Variable, value: unknown): unknown {
    if (this.outer && !this.#values.has(variable)) return this.outer.set(variable, value);
    this.#values.set(variable, value);
    return value;
  }
}

/** Holds the state of one running body: that of a file, a fragment or a fill. */
export interface Activation {
  readonly render: Render;
  readonly scope: Scope;
  out: string;
  /** An error is reported at the start of this span. */
  span: Span;
}
