import { unassignedVariable } from "../../../diagnostics/catalogue/sigmath.js";
import type { Span } from "../../../diagnostics/problem.js";
import type { Source } from "../../../diagnostics/source.js";
import { MAX_SUGGESTIONS } from "../../../diagnostics/suggest.js";
import { assign, call, data, effect, literal, member, read, record, variable } from "../../../ir/build.js";
import { runtimeFunction } from "../../../ir/functions.js";
import type { Expression, Statement, Variable } from "../../../ir/nodes.js";
import { asOperand, asText, narrowed } from "./conversions.js";
import type { LoopState } from "./loop-state.js";
import { isVariableName, type Survey } from "./survey.js";

const variableTable = runtimeFunction("variableTable", "any", { pure: false, cheap: true });
const remember = runtimeFunction("remember", "any", {
  pure: false,
  takes: ["any", "any", "result"],
  returnsArgument: 2,
  cheap: true,
});
const fetchVariable = runtimeFunction("fetchVariable", "any", { pure: false });

/** Resolves `$` and `@` variables. Every name in this class includes its sigil. */
export class Variables {
  /** The variables that some tag assigns. They live for the whole render. */
  readonly #assigned = new Map<string, Variable>();
  readonly #calculated: Set<string>;
  /** The variables that the enclosing blocks declare. */
  #scoped = new Map<string, Variable>();
  /** Holds a copy of the assigned variables by name, in which `fetchvar` looks up a computed name. */
  readonly #table: Variable | undefined;
  /** Maps the third variable of each `#each` to its loop. Such a variable holds no value of its own. */
  readonly loops = new Map<Variable, LoopState>();
  #warnings = 0;

  constructor(
    private readonly source: Source,
    { assigned, captured, calculated, computesNames }: Survey,
  ) {
    for (const name of captured) this.#assigned.set(name, { name: name.slice(1), holdsMarkup: true });
    for (const name of assigned) this.#assigned.set(name, variable(name.slice(1)));
    this.#table = computesNames ? variable("variables") : undefined;
    // `fetchvar` could not tell a result of arithmetic from a bigint in the data.
    this.#calculated = computesNames ? new Set() : calculated;
  }

  /** Whether the variable may hold a bigint from arithmetic, which has to be narrowed when it is read. */
  isCalculated(name: string): boolean {
    return this.#calculated.has(name);
  }

  read(name: string, span: Span): Expression {
    const found = this.#find(name);
    if (found) return this.#read(found, span);
    if (name[0] === "$") return member(data, name.slice(1), span);
    if (this.#warnings++ < MAX_SUGGESTIONS) {
      this.source.warn(span, unassignedVariable(name, [...this.#scoped.keys(), ...this.#assigned.keys()]));
    }
    return literal(undefined);
  }

  assign(name: string, value: Expression): Expression {
    const table = this.#scoped.has(name) ? undefined : this.#table;
    const stored = this.isCalculated(name) ? asOperand(value) : value;
    return assign(
      this.#find(name) as Variable,
      table ? call(remember, [read(table), literal(name), stored]) : stored,
    );
  }

  /** Lowers a body in which each of `names` is a new variable. */
  withScope<Body>(
    names: (string | undefined)[],
    lower: (variables: Variable[]) => Body,
  ): { variables: Variable[]; body: Body } {
    const outer = this.#scoped;
    this.#scoped = new Map(outer);
    const variables = names.map((name) => {
      const bound = variable(name?.slice(1) ?? "unused");
      if (name) this.#scoped.set(name, bound);
      return bound;
    });
    const body = lower(variables);
    this.#scoped = outer;
    return { variables, body };
  }

  fetch(name: Expression, span: Span): Expression {
    if (name.kind === "literal" && isVariableName(name.value)) {
      const value = this.read(name.value, span);
      return this.isCalculated(name.value) ? narrowed(value, span) : value;
    }
    this.source.count(span, this.#scoped.size);
    const scoped = record([...this.#scoped].map(([key, bound]) => [key, this.#read(bound)]));
    return call(fetchVariable, [asText(name, span), data, read(this.#table as Variable), scoped], span);
  }

  /** Puts the statements that initialize the variables before the lowered template. */
  withInitializers(body: Statement[]): Statement[] {
    const start = { start: 0, end: 0 };
    const overrides = [...this.#assigned]
      .filter(([name]) => name[0] === "$")
      .map(([name, local]) => effect(assign(local, member(data, name.slice(1))), start));
    const table = this.#table && [effect(assign(this.#table, call(variableTable, [])), start)];
    return [...(table ?? []), ...overrides, ...body];
  }

  /** Returns the loop that a name describes, if it is the third variable of an `#each`. */
  loopOf(name: string): LoopState | undefined {
    return this.loops.get(this.#scoped.get(name) as Variable);
  }

  #read(found: Variable, span?: Span): Expression {
    return this.loops.get(found)?.asObject() ?? read(found, span);
  }

  #find(name: string): Variable | undefined {
    return this.#scoped.get(name) ?? this.#assigned.get(name);
  }
}
