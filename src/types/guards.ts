import type { Role, Shape } from "./shape.js";
import type { Origin, Value } from "./value.js";

/** Decides, from the conditions around a use, which steps of its path the data must have. */
export class Guards {
  /** The shapes that an enclosing condition tests, and those above them. */
  readonly #tested = new Set<Shape>();
  /**
   * The objects of which an enclosing condition looks at a member. Such an object comes in variants,
   * and what one branch reads of it, the other variants need not have.
   */
  readonly #varying = new Set<Shape>();
  readonly #added: [set: Set<Shape>, shape: Shape][] = [];
  /** The members that the current branch would require, if their owners did not vary. */
  #spared = new Set<Shape>();

  /** Holds until the innermost `during` ends. */
  assume({ tested, compared }: Value): void {
    for (const shape of tested) {
      for (let step: Shape | undefined = shape; step; step = step.parent) {
        if (!this.#add(this.#tested, step)) break;
      }
    }
    for (const { parent, name } of [...tested, ...compared]) {
      if (parent?.parent && parent.members.has(name)) this.#add(this.#varying, parent);
    }
  }

  during<Result>(step: () => Result): Result {
    const count = this.#added.length;
    const result = step();
    for (const [set, shape] of this.#added.splice(count)) set.delete(shape);
    return result;
  }

  /** Runs one of several branches, and returns the members that it was spared. */
  branch(step: () => void): Set<Shape> {
    const outer = this.#spared;
    const spared = new Set<Shape>();
    this.#spared = spared;
    step();
    this.#spared = outer;
    return spared;
  }

  varies(shape: Shape | undefined): boolean {
    return shape !== undefined && this.#varying.has(shape);
  }

  /** The steps that a use of `origin` needs, from the last upwards. */
  needed({ shape, excused }: Origin): Shape[] {
    const steps: Shape[] = [];
    for (let step = shape; step.parent && step.depth > excused; step = step.parent) {
      if (this.#tested.has(step) || this.#varying.has(step.parent)) break;
      steps.push(step);
    }
    return steps;
  }

  demand(origin: Origin, role?: Role): void {
    const { shape, excused } = origin;
    const isNumber = role === "number" || role === "number or time";
    shape.use(isNumber && this.varies(shape.parent) ? "number in a case" : role);
    const steps = this.needed(origin);
    for (const step of steps) step.required = true;
    const stop = steps.at(-1)?.parent ?? shape;
    if (stop.depth > excused && !this.#tested.has(stop)) this.#spared.add(stop);
  }

  /** A value that leaves a branch takes the branch's guards along. */
  carry(value: Value): Value {
    const guarded = (origin: Origin): Origin => {
      const excused = origin.shape.depth - this.needed(origin).length;
      return excused > origin.excused ? { shape: origin.shape, excused } : origin;
    };
    return { ...value, origins: value.origins.map(guarded), terms: value.terms.map(guarded) };
  }

  #add(set: Set<Shape>, shape: Shape): boolean {
    if (set.has(shape)) return false;
    set.add(shape);
    this.#added.push([set, shape]);
    return true;
  }
}
