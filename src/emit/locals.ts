import type { Variable } from "../ir/nodes.js";
import type { ES, Reference } from "./estree.js";
import * as js from "./estree.js";
import type { Program } from "./program.js";

/** Every local takes room on the stack, so a function keeps any variables beyond this many in an array. */
const MAX_LOCALS = 1000;

/** Declares and looks up the variables of one generated function. */
export class Locals {
  /** These declarations go at the top of the function. */
  readonly declarations: ES.Statement[] = [];
  readonly #references = new Map<Variable, Reference>();
  #overflow: ES.Identifier | undefined;
  #count = 0;

  constructor(
    private readonly program: Program,
    private readonly outer?: Locals,
  ) {}

  find(variable: Variable): Reference | undefined {
    return this.#references.get(variable) ?? this.outer?.find(variable);
  }

  get(variable: Variable): Reference {
    return this.find(variable) as Reference;
  }

  param(variable: Variable): ES.Identifier {
    const name = this.program.nameOf(variable);
    this.#references.set(variable, name);
    return name;
  }

  /** Declares, at the top of the function, each of `variables` that is not scoped to a block. */
  hoist(variables: Iterable<Variable>): void {
    for (const variable of variables) {
      if (this.program.usages.get(variable)?.isBlockScoped !== false) continue;
      const reference = this.#allocate(variable);
      if (reference.type === "Identifier") this.declarations.push(js.declare("let", reference));
    }
  }

  /** Gives a variable its value at the start of a block. Set `changes` if generated code assigns it again. */
  bind(variable: Variable, value: ES.Expression, changes = false): ES.Statement {
    const target = this.target(variable, changes, value);
    return target.type === "VariableDeclaration" ? target : js.set(target, value);
  }

  /** Returns a declaration of the variable, or a reference to it if it is declared elsewhere. */
  target(variable: Variable, changes: boolean, value?: ES.Expression): ES.VariableDeclaration | Reference {
    const usage = this.program.usages.get(variable);
    if (usage?.isBlockScoped === false) return this.get(variable);
    const reference = this.#allocate(variable);
    if (reference.type !== "Identifier") return reference;
    return js.declare(changes || (usage?.writes ?? 1) > 1 ? "let" : "const", reference, value);
  }

  #allocate(variable: Variable): Reference {
    const index = this.#count++ - MAX_LOCALS;
    if (index === 0) {
      this.#overflow = this.program.names.fresh("locals");
      this.declarations.push(js.declare("const", this.#overflow, js.array([])));
    }
    const reference = this.#overflow
      ? js.member(this.#overflow, js.literal(index))
      : this.program.nameOf(variable);
    this.#references.set(variable, reference);
    return reference;
  }
}
