import type { Code } from "../../mirror.js";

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
  #count = 0;

  constructor(assigned: Iterable<string>) {
    for (const name of assigned) this.#assigned.set(name, this.temporary());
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
    return this.find(name) as string;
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
    return variable;
  }

  declarations(): Code {
    const all = Array.from({ length: this.#count }, (_, index) => `let $$v${index};\n`);
    const overrides = [...this.#assigned].filter(([name]) => name[0] === "$");
    return [
      all,
      overrides.map(([name, local]) => `${local} = $$.initial($$data, ${JSON.stringify(name.slice(1))});\n`),
    ];
  }
}
