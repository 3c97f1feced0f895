import type { Span } from "../diagnostics/problem.js";
import type { Source } from "../diagnostics/source.js";
import type { RuntimeName } from "../ir/functions.js";
import type { HostFunction, Label, NodeOf, Statement, Variable } from "../ir/nodes.js";
import { surveyVariables, type Usage } from "../ir/usage.js";
import type { ES } from "./estree.js";
import * as js from "./estree.js";
import { Names } from "./names.js";

export type Form = "string" | "bytes" | "stream";

/**
 * What the functions generated from one file share. A module and a script differ only in how they
 * reach other files and the host's functions.
 */
export abstract class Program {
  readonly names = new Names();
  readonly usages: ReadonlyMap<Variable, Usage>;
  /** The runtime exports in use, with their local names. */
  protected readonly imported = new Map<RuntimeName, ES.Identifier>();
  /** Declarations that go before the functions. */
  protected readonly hoisted: ES.Statement[] = [];
  readonly #named = new Map<Variable | Label, ES.Identifier>();
  readonly #helpers = new Map<object, Map<string, Variable>>();
  readonly #caches = new Map<object, ES.Identifier>();
  readonly #constants = new Map<string, ES.Identifier>();

  constructor(
    readonly source: Source,
    readonly body: Statement[],
    /** Whether a source map is wanted, for which nodes need positions. */
    private readonly mapped: boolean,
  ) {
    this.usages = surveyVariables(body);
    // The template's own names come first, and imports give way.
    for (const variable of this.usages.keys()) this.nameOf(variable);
  }

  /** The function that renders the file which `include` names. */
  abstract file(include: NodeOf<"include">, form: Form): ES.Expression;

  /** The same for a computed `name`; its value is undefined if there is no such file. */
  abstract findFile(include: NodeOf<"include">, name: ES.Expression, form: Form): ES.Expression;

  abstract host(callee: HostFunction, span?: Span): ES.Identifier;

  runtime(name: RuntimeName): ES.Identifier {
    const local = this.imported.get(name) ?? this.names.fresh(name);
    this.imported.set(name, local);
    return local;
  }

  call(name: RuntimeName, args: ES.Expression[], span?: Span): ES.Expression {
    return js.call(this.located(this.runtime(name), span), args);
  }

  /** Maps an identifier to the template. Engines place a call at the name of its function. */
  located<Node extends ES.Expression>(node: Node, span: Span | undefined): Node {
    if (!this.mapped || span === undefined) return node;
    if (node.type === "MemberExpression")
      return { ...node, property: this.located(node.property as Node, span) };
    const { line, column } = this.source.position(span.start);
    const start = { line, column: column - 1 };
    return { ...node, loc: { start, end: start } };
  }

  nameOf(named: Variable | Label): ES.Identifier {
    const name = this.#named.get(named) ?? this.names.fresh(named.name);
    this.#named.set(named, name);
    return name;
  }

  /** A variable that the code for `node` needs. It has the same name in every form. */
  helper(node: object, name: string): Variable {
    const helpers = this.#helpers.get(node) ?? new Map<string, Variable>();
    const helper = helpers.get(name) ?? { name };
    this.#helpers.set(node, helpers.set(name, helper));
    return helper;
  }

  /** The object that stands for a constant text on a tape. The runtime fills in its address. */
  constant(text: string): ES.Identifier {
    let name = this.#constants.get(text);
    if (name === undefined) {
      name = this.names.fresh("text");
      this.#constants.set(text, name);
      const fields = [js.property("text", js.literal(text)), js.property("address", js.literal(0))];
      this.hoisted.push(js.declare("const", name, js.object(fields)));
    }
    return name;
  }

  /** Keeps `value` from its first use on. Computing it on import would stop bundlers from dropping it. */
  cached(key: object, value: ES.Expression): ES.Expression {
    let cache = this.#caches.get(key);
    if (cache === undefined) {
      cache = this.names.fresh("constant");
      this.#caches.set(key, cache);
      this.hoisted.push(js.declare("let", cache));
    }
    return js.assign(cache, value, "??=");
  }
}
