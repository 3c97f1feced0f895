import type { ValueType } from "../../ir/functions.js";
import type { NodeOf, Variable } from "../../ir/nodes.js";
import type { Usage } from "../../ir/usage.js";

export interface Fact {
  type: ValueType;
  constant?: NodeOf<"literal">;
}

/** What is known of the variables at the place that the optimiser has reached. */
export class Facts {
  readonly #known = new Map<Variable, Fact & { era: number }>();
  /** Every variable assigned so far, so that a branch can forget what it learnt without a copy of the rest. */
  readonly #assigned: Variable[] = [];
  /** Each body that runs again or later is an era of its own. */
  #era = 0;
  #eras = 0;

  constructor(private readonly usages: ReadonlyMap<Variable, Usage>) {}

  about(variable: Variable): Fact | undefined {
    const fact = this.#known.get(variable);
    // An assignment further down a loop may run before this place does, unless there is no other.
    return fact?.era === this.#era || this.usages.get(variable)?.writes === 1 ? fact : undefined;
  }

  learn(variable: Variable, { type, constant }: Fact): void {
    this.#assigned.push(variable);
    if (!this.usages.get(variable)?.volatile) this.#known.set(variable, { type, constant, era: this.#era });
  }

  /** For code that may not run. */
  maybe<Result>(visit: () => Result): Result {
    const from = this.#assigned.length;
    const result = visit();
    while (this.#assigned.length > from) this.#known.delete(this.#assigned.pop() as Variable);
    return result;
  }

  /** For code that may run any number of times, or later. */
  repeatedly<Result>(visit: () => Result): Result {
    const outer = this.#era;
    this.#era = ++this.#eras;
    const result = this.maybe(visit);
    this.#era = outer;
    return result;
  }
}
