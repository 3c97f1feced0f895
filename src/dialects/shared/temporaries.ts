import { variable } from "../../ir/build.js";
import type { Variable } from "../../ir/nodes.js";

/**
 * Lends out variables for values that are needed twice. They are reused, because a function with a variable
 * for each of 100,000 calls would overflow the stack. Each fragment needs its own instance.
 */
export class Temporaries {
  readonly #free = new Map<string, Variable[]>();
  readonly #taken: Variable[] = [];

  /** Lends a variable until the innermost call of `during` ends. */
  take(name: string): Variable {
    const taken = this.#free.get(name)?.pop() ?? variable(name);
    this.#taken.push(taken);
    return taken;
  }

  during<Result>(lower: () => Result): Result {
    const held = this.#taken.length;
    const result = lower();
    for (const released of this.#taken.splice(held).reverse()) {
      const free = this.#free.get(released.name) ?? [];
      free.push(released);
      this.#free.set(released.name, free);
    }
    return result;
  }
}
