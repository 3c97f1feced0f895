import type { Span } from "../diagnostics/problem.js";
import type { Source } from "../diagnostics/source.js";
import type { RuntimeName } from "../ir/functions.js";
import type { HostFunction, Label, NodeOf, Primitive, Statement, Variable } from "../ir/nodes.js";
import { type Usage, variableUsages } from "../ir/usage.js";
import type { ES } from "./estree.js";
import * as js from "./estree.js";
import { Names } from "./names.js";
import type { Mapped } from "./print.js";
import { type Backlog, StatementList } from "./statement-list.js";

export type Form = "string" | "bytes" | "stream";

/** Control characters and lone surrogates take six characters each in a string literal. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const UNPRINTABLE = /[\0-\x07\v\x0e-\x1f\ud800-\udfff]/u;

/** A text with such characters is written out at each use only up to this length. */
const MAX_REPEATED = 16;

/**
 * Holds the names and declarations that the functions generated from one file share. Its two subclasses, for
 * a module and a script, differ in how they reach other files and the host's functions.
 */
export abstract class Program {
  readonly names = new Names();
  readonly usages: ReadonlyMap<Variable, Usage>;
  /** The blocks of a function are built within one another, so they share one count. */
  readonly unprinted: Backlog = { nodes: 0 };
  /** Maps the runtime exports in use to their local names. */
  protected readonly imported = new Map<RuntimeName, ES.Identifier>();
  /** These declarations go before the functions. */
  protected readonly hoisted: StatementList;
  readonly #named = new Map<Variable | Label, ES.Identifier>();
  readonly #temporaries = new Map<object, Map<string, Variable>>();
  readonly #caches = new Map<object, ES.Identifier>();
  readonly #sharedTexts = new Map<string, ES.Identifier>();
  readonly #constants = new Map<string, ES.Identifier>();

  constructor(
    readonly source: Source,
    bodies: Statement[][],
    /** Says whether a source map is wanted. */
    private readonly mapped: boolean,
  ) {
    this.hoisted = new StatementList(source, { nodes: 0 });
    const usages = bodies.map(variableUsages);
    this.usages =
      usages.length > 1 ? new Map(usages.flatMap((some) => [...some])) : (usages[0] as Program["usages"]);
    // The template's variables are named first, so that an import of the same name is the one that gets a
    // suffix.
    for (const variable of this.usages.keys()) this.nameOf(variable);
  }

  /** Emits a reference to the function that renders the file which `include` names. */
  abstract file(include: NodeOf<"include">, form: Form): ES.Expression;

  /**
   * Emits code that finds the render function for a computed `name`, or undefined if there is no such file.
   */
  abstract findFile(include: NodeOf<"include">, name: ES.Expression, form: Form): ES.Expression;

  abstract host(callee: HostFunction, span?: Span): ES.Identifier;

  runtime(name: RuntimeName): ES.Identifier {
    let local = this.imported.get(name);
    if (local === undefined) {
      local = this.names.fresh(name);
      this.imported.set(name, local);
    }
    return local;
  }

  call(name: RuntimeName, args: ES.Expression[], span?: Span): ES.Expression {
    return js.call(this.withSpan(this.runtime(name), span), args);
  }

  /**
   * Ties an identifier to `span` in the source map. A stack trace reports a call at the name of its function.
   */
  withSpan<Node extends ES.Expression>(node: Node, span: Span | undefined): Node {
    if (!this.mapped || span === undefined) return node;
    if (node.type === "MemberExpression") {
      const property = this.withSpan(node.property as ES.Expression, span);
      return {
        type: node.type,
        object: node.object,
        property,
        computed: node.computed,
        optional: false,
      } as Node;
    }
    const offset = span.start;
    const mapped =
      node.type === "Identifier" ? { type: node.type, name: node.name, offset } : { ...node, offset };
    return mapped as Mapped as Node;
  }

  nameOf(named: Variable | Label): ES.Identifier {
    const name = this.#named.get(named) ?? this.names.fresh(named.name);
    this.#named.set(named, name);
    return name;
  }

  /** Returns a temporary variable for the code of `node`. It has the same name in every form. */
  temporary(node: object, name: string): Variable {
    const temporaries = this.#temporaries.get(node) ?? new Map<string, Variable>();
    const temporary = temporaries.get(name) ?? { name };
    this.#temporaries.set(node, temporaries.set(name, temporary));
    return temporary;
  }

  /** Emits a value from the template. A text that grows much in print is declared once for all forms. */
  literal(value: Primitive): ES.Expression {
    if (typeof value !== "string" || value.length <= MAX_REPEATED || !UNPRINTABLE.test(value))
      return js.literal(value);
    let name = this.#sharedTexts.get(value);
    if (name === undefined) {
      name = this.names.fresh("literal");
      this.#sharedTexts.set(value, name);
      this.hoisted.add([js.declare("const", name, js.literal(value))]);
    }
    return name;
  }

  /** Declares the object that stands for a constant text on a tape. The runtime fills in its address. */
  constant(text: string): ES.Identifier {
    let name = this.#constants.get(text);
    if (name === undefined) {
      name = this.names.fresh("text");
      this.#constants.set(text, name);
      const fields = [js.property("text", this.literal(text)), js.property("address", js.literal(0))];
      this.hoisted.add([js.declare("const", name, js.object(fields))]);
    }
    return name;
  }

  /**
   * Emits code that computes `value` on first use. Computing it on import would stop bundlers from dropping
   * it.
   */
  cached(key: object, value: ES.Expression): ES.Expression {
    let cache = this.#caches.get(key);
    if (cache === undefined) {
      cache = this.names.fresh("constant");
      this.#caches.set(key, cache);
      this.hoisted.add([js.declare("let", cache)]);
    }
    return js.assign(cache, value, "??=");
  }
}
