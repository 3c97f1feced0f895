import type { Variable } from "../ir/nodes.js";
import type { Guards } from "./guards.js";
import { either, UNKNOWN, type Value } from "./value.js";

export type Assignments = Map<Variable, Value>;

/** What each variable holds at the statement that is being inferred. */
export class Variables {
  readonly #values: Assignments = new Map();
  /** What the variables that the current branch has assigned held before it. */
  #before: Assignments = new Map();

  constructor(private readonly guards: Guards) {}

  get(variable: Variable): Value {
    return this.#values.get(variable) ?? UNKNOWN;
  }

  set(variable: Variable, value: Value): void {
    if (!this.#before.has(variable)) this.#before.set(variable, this.get(variable));
    this.#values.set(variable, value);
  }

  /** Runs a branch, takes its assignments back, and returns them. */
  branch(step: () => void): Assignments {
    const outer = this.#before;
    this.#before = new Map();
    step();
    const assigned: Assignments = new Map();
    for (const [variable, value] of this.#before) {
      assigned.set(variable, this.guards.carry(this.get(variable)));
      this.#values.set(variable, value);
    }
    this.#before = outer;
    return assigned;
  }

  /** Goes on after exactly one of `branches` has run. */
  join(branches: Assignments[]): void {
    const outcomes = new Map<Variable, Value[]>();
    for (const [variable, value] of branches.flatMap((branch) => [...branch])) {
      const values = outcomes.get(variable) ?? [];
      values.push(value);
      outcomes.set(variable, values);
    }
    for (const [variable, values] of outcomes) {
      if (values.length < branches.length) values.push(this.guards.carry(this.get(variable)));
      this.set(variable, values.reduce(either));
    }
  }
}
