import type { Code } from "../../mirror.js";
import type { Expression } from "../ast.js";

const MAX_ALIASES = 100;

/**
 * Names the mirror's variables. Each is a `let` without a type, so TypeScript follows what is assigned to it.
 * Every name of the template includes its sigil.
 */
export class Variables {
  /** The variables that some tag assigns. They live for the whole render. */
  readonly #assigned = new Map<string, string>();
  #scoped = new Map<string, string>();
  /** The variables that hold the value of an expression, by its text, so that a condition can narrow it. */
  #remembered = new Map<string, string>();
  /** What was assigned to a variable, for as long as that would give the same again. */
  readonly #aliases = new Map<string, { value: Expression; text: string }>();
  readonly #initializers: string[] = [];
  #count = 0;

  constructor(assigned: Iterable<string>) {
    for (const name of new Set(assigned)) {
      const variable = this.temporary();
      this.#assigned.set(name, variable);
      if (name[0] === "$")
        this.#initializers.push(`${variable} = $$.initial($$data, ${JSON.stringify(name.slice(1))});\n`);
    }
  }

  temporary(): string {
    return `$$v${this.#count++}`;
  }

  find(name: string): string | undefined {
    return this.#scoped.get(name) ?? this.#assigned.get(name);
  }

  isAssigned(name: string): boolean {
    return this.#assigned.has(name);
  }

  /** Returns the variable that an assignment or a block sets. */
  target(name: string): string {
    for (const text of this.#remembered.keys()) if (text.includes(name)) this.#remembered.delete(text);
    for (const [alias, { text }] of this.#aliases)
      if (alias === name || text.includes(name)) this.unalias(alias);
    return this.find(name) as string;
  }

  /** Notes a condition that a variable holds, so that testing the variable narrows as the condition does. */
  alias(name: string, value: Expression, text: string): void {
    const isCondition = value.kind === "binary" || value.kind === "unary" || value.kind === "call";
    // Conditions that build on each other would multiply.
    const isSimple = !text.includes(name) && ![...this.#aliases.keys()].some((other) => text.includes(other));
    if (isCondition && isSimple && this.#aliases.size < MAX_ALIASES) this.#aliases.set(name, { value, text });
  }

  unalias(name: string): void {
    this.#aliases.delete(name);
  }

  aliasOf(name: string): Expression | undefined {
    return this.#aliases.get(name)?.value;
  }

  /** Mirrors a part in which each of `names` is a new variable. */
  withScope<Result>(names: string[], mirror: (variables: string[]) => Result): Result {
    const [scoped, remembered] = [this.#scoped, this.#remembered];
    this.#scoped = new Map([...scoped, ...names.map((name) => [name, this.temporary()] as const)]);
    this.#remembered = new Map(remembered);
    const result = mirror(names.map((name) => this.target(name)));
    this.#scoped = scoped;
    for (const text of remembered.keys()) {
      if (!this.#remembered.has(text) && !names.some((name) => text.includes(name))) remembered.delete(text);
    }
    this.#remembered = remembered;
    return result;
  }

  recall(text: string): string | undefined {
    return this.#remembered.get(text);
  }

  /** Holds until the innermost `withScope` ends, or a variable in the text is set. */
  remember(text: string): string {
    const variable = this.temporary();
    this.#remembered.set(text, variable);
    // A branch that has skipped the expression must not add `undefined` to its type.
    this.#initializers.push(`${variable} = $$.never;\n`);
    return variable;
  }

  declarations(): Code {
    return [Array.from({ length: this.#count }, (_, index) => `let $$v${index};\n`), this.#initializers];
  }
}
