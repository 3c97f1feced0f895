import { assign, call, literal, read, variable } from "../../../ir/build.js";
import type { Expression, Variable } from "../../../ir/nodes.js";
import * as rt from "../runtime.js";

/** Each variable in the table takes room on the stack, so further ones are looked up where they are used. */
const MAX_RESOLVED = 250;

export type Prefix = keyof typeof rt.scopes;

/**
 * Returns the arguments that name a variable or a member: its lower-case key, and its spelling if that
 * differs.
 */
export function spellings(name: string): Expression[] {
  const key = name.toLowerCase();
  return key === name ? [literal(key)] : [literal(key), literal(name)];
}

/**
 * Collects the variables that a file or a function uses, so that each is looked up only once, at its start.
 */
export class VariableTable {
  readonly #frame = variable("frame");
  readonly #resolved = new Map<string, { holder: Variable; prefix: Prefix; name: string }>();
  #frameIsUsed = false;

  constructor(readonly owner: "file" | "function") {}

  get frame(): Expression {
    this.#frameIsUsed = true;
    return read(this.#frame);
  }

  variable(prefix: Prefix, name: string): Expression {
    const id = `${prefix} ${name.toLowerCase()}`;
    let entry = this.#resolved.get(id);
    if (entry === undefined) {
      if (this.#resolved.size >= MAX_RESOLVED) return this.#lookUp(prefix, name);
      entry = { holder: variable(prefix === "setting" ? name : `${prefix[0]}_${name}`), prefix, name };
      this.#resolved.set(id, entry);
    }
    return read(entry.holder);
  }

  #lookUp(prefix: Prefix, name: string): Expression {
    return call(rt.scopes[prefix], [
      this.frame,
      ...spellings(prefix === "local" ? name.toLowerCase() : name),
    ]);
  }

  /** Returns the lookups that must run first. The list is complete only when everything else is lowered. */
  prologue(newFrame: Expression): Expression[] {
    // A function needs a frame of its own only if something looks up its locals by name.
    const framed = this.#frameIsUsed || (this.owner === "file" && this.#resolved.size > 0);
    const lookUps = Array.from(this.#resolved.values(), ({ holder, prefix, name }) =>
      assign(holder, framed ? this.#lookUp(prefix, name) : call(rt.variable, [])),
    );
    return framed ? [assign(this.#frame, newFrame), ...lookUps] : lookUps;
  }
}
