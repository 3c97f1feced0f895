import type { ValueType } from "../../ir/functions.js";
import type { NodeOf, Variable } from "../../ir/nodes.js";
import type { Usage } from "../../ir/usage.js";

export interface Fact {
  type: ValueType;
  constant?: NodeOf<"literal">;
}

/** Tracks what is known of each variable at the point that the optimiser has reached. */
export class Facts {
  readonly #known = new Map<Variable, Fact & { region: number }>();
  /** Lists the assignments in order, so that the end of a branch can forget just those that it made. */
  readonly #assigned: Variable[] = [];
  /** Each body that runs repeatedly or later is a region with a number of its own. */
  #region = 0;
  #regions = 0;

  constructor(private readonly usages: ReadonlyMap<Variable, Usage>) {}

  about(variable: Variable): Fact | undefined {
    const fact = this.#known.get(variable);
    // A later assignment in a loop may run before this read, so a fact from another region holds only if the
    // variable is assigned once.
    return fact?.region === this.#region || this.usages.get(variable)?.writes === 1 ? fact : undefined;
  }

  learn(variable: Variable, { type, constant }: Fact): void {
    this.#assigned.push(variable);
    if (!this.usages.get(variable)?.isAssignedInFragment)
      this.#known.set(variable, { type, constant, region: this.#region });
  }

  /** Visits code that may not run, and then forgets the variables that it assigned. */
  optionally<Result>(visit: () => Result): Result {
    const from = this.#assigned.length;
    const result = visit();
    while (this.#assigned.length > from) this.#known.delete(this.#assigned.pop() as Variable);
    return result;
  }

  /** Visits code that may run any number of times, or later. */
  repeatedly<Result>(visit: () => Result): Result {
    const outer = this.#region;
    this.#region = ++this.#regions;
    const result = this.optionally(visit);
    this.#region = outer;
    return result;
  }
}
