import type { Expected } from "../../../diagnostics/catalogue/types.js";
import { MAX_NESTING } from "../../../diagnostics/source.js";
import { type Code, type Marked, type MirrorContext, marked, ts } from "../../mirror.js";
import type { Expression, Node, Statement } from "../ast.js";
import { mirrorBody } from "./body.js";
import { mirrorExpression } from "./expressions.js";
import { Variables } from "./variables.js";

/** Stands for a value of which nothing is known. */
export const ANY = "$$.any";

/** The state of mirroring one template or component. */
export class Mirroring {
  readonly variables: Variables;
  #depth = 0;

  constructor(
    private readonly text: string,
    readonly context: MirrorContext,
    /** The names of the imported functions. */
    private readonly imported: ReadonlySet<string>,
    assigned: Iterable<string>,
  ) {
    this.variables = new Variables(assigned);
  }

  textOf({ span }: Node): string {
    return this.text.slice(span.start, span.end);
  }

  /** Returns the function from outside that takes the place of any built-in one of this name. */
  hostFunction(name: string): string | undefined {
    return this.imported.has(name) ? name : this.context.hostFunction(name);
  }

  body(nodes: Statement[]): Code {
    return mirrorBody(nodes, this);
  }

  /** `user` names the imported function or the include that gets the value. */
  value(node: Expression, user?: string): Marked {
    const code =
      this.variables.recall(this.textOf(node)) ?? this.nested(() => mirrorExpression(node, this, user));
    return marked({ kind: "value", span: node.span }, code ?? ANY);
  }

  /** Mirrors a value that must be of a certain kind, and keeps its type. */
  operand(node: Expression, expected: Expected, user?: string, code: Code = this.value(node)): Code {
    const check = typeof expected === "string" ? expected : `oneOf(${JSON.stringify(expected)})`;
    return ts`$$.${check}(${marked({ kind: "operand", span: node.span, expected, user }, code)})`;
  }

  /** Returns undefined below a certain depth. A long sum is a very deep tree, which would exhaust TypeScript's stack. */
  nested<Result>(mirror: () => Result): Result | undefined {
    if (this.#depth >= MAX_NESTING / 2) return undefined;
    this.#depth++;
    const result = mirror();
    this.#depth--;
    return result;
  }
}
