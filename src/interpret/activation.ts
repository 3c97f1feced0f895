import type { RenderContext } from "../../runtime/values/context.js";
import type { Span } from "../diagnostics/problem.js";
import type { Source } from "../diagnostics/source.js";
import type { Expression, HostFunction, NodeOf, Statement, Variable } from "../ir/nodes.js";

/** A file that is ready to be interpreted. */
export interface File {
  readonly source: Source;
  readonly body: Statement[];
  /** The values of its `once` expressions. */
  readonly constants: Map<Expression, unknown>;
  file(include: NodeOf<"include">): File;
  findFile(include: NodeOf<"include">, name: string): File | undefined;
  host(callee: HostFunction): (...args: unknown[]) => unknown;
  locate(thrown: unknown, place: string): unknown;
}

/** One render of one file. */
export interface Render {
  readonly file: File;
  readonly data: unknown;
  readonly context: RenderContext | undefined;
  readonly depth: number;
  readonly fills?: ReadonlyMap<string, () => string>;
}

/** The variables of a file's render, or of one call of a fragment. */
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

/** The interpreter's counterpart of a generated function while it runs. */
export interface Activation {
  readonly render: Render;
  readonly scope: Scope;
  out: string;
  /** Where a failure is reported. */
  place: Span;
}
