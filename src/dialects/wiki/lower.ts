import type { Problem, Span } from "../../diagnostics/problem.js";
import type { Source } from "../../diagnostics/source.js";
import * as ir from "../../ir/build.js";
import type { RuntimeFunction } from "../../ir/functions.js";
import { flatMap } from "../../ir/lists.js";
import type { Expression, Variable } from "../../ir/nodes.js";
import type { Parsed, Settings } from "../dialect.js";
import type { Node, Part } from "./ast.js";
import { lowerCall } from "./call.js";
import { type Content, constant, NON_BLANK } from "./content.js";
import { lowerParameter } from "./parameter.js";
import { printed } from "./print.js";
import * as runtime from "./runtime.js";
import { asValue } from "./value.js";

const TAG_PARTS = 3;

/** From this length on, the time and size that a file compiles to matter more than exact positions. */
const LARGE_FILE = 10_000;

/** Holds the state of lowering one file. */
export class Lowering {
  /** These are the names of the parameters that the template reads. */
  readonly inputs = new Set<string>();
  /** The warning about an unknown name is worded once, because finding a suggestion takes long. */
  readonly nameProblems = new Map<string, Problem>();
  /** This counts transclusions and host calls, so that a change shows whether an argument holds one. */
  costlyCalls = 0;
  /** The value of this `subst` parameter is known in the branch being lowered. subst.ts explains why. */
  substitution?: { parameter: string; isSafe: boolean };
  /** Inside an `#ifexist`, it is known whether the context can tell which pages exist. */
  canTestExistence?: boolean;

  readonly #frame = ir.variable("frame");
  readonly #reads = new Map<Variable, Expression>();
  readonly #tables = new Map<string, Expression>();
  readonly #warned = new Set<number>();
  readonly #variables = new Map<string, Variable[][]>();
  #usesFrame = false;
  #depth = 0;

  constructor(
    readonly source: Source,
    readonly settings: Settings,
    readonly in2006: boolean,
  ) {}

  get frame(): Expression {
    this.#usesFrame = true;
    return this.read(this.#frame);
  }

  /** Escaping needs a statement for each value, and so do the errors of `strict`. */
  get printsRuns(): boolean {
    return this.source.text.length >= LARGE_FILE && !this.settings.escaped && !this.settings.strict;
  }

  /** Runtime functions that differ between `wiki` and `wiki-2006` take these as their last arguments. */
  get editionArguments(): Expression[] {
    return this.in2006 ? [ir.literal(true)] : [];
  }

  finish(content: Content): Parsed {
    const body = printed(content, this);
    if (this.#usesFrame) {
      const name = /([^/\\]+)\.wiki$/i.exec(this.source.filename?.slice(-300) ?? "")?.[1];
      const title = name === undefined ? [] : [ir.literal(`Template:${name}`)];
      const frame = ir.call(runtime.frame, [ir.data, ir.context, ...title]);
      body.unshift(ir.effect(ir.assign(this.#frame, frame), { start: 0, end: 0 }));
    }
    return { body, inputs: [...this.inputs] };
  }

  /** Warns only once for each offset, because a call may be lowered twice. */
  warn(span: Span, problem: Problem): void {
    if (!this.#warned.has(span.start)) this.source.warn(span, problem);
    this.#warned.add(span.start);
  }

  /**
   * Returns a variable that keeps its value while nested calls run. Calls at the same depth share it, because
   * a function with a variable for each of 100,000 calls would overflow the stack.
   */
  variable(name: string, index = 0): Variable {
    const byDepth = this.#variables.get(name) ?? [];
    this.#variables.set(name, byDepth);
    byDepth[this.#depth] ??= [];
    const byIndex = byDepth[this.#depth] as Variable[];
    byIndex[index] ??= ir.variable(name);
    return byIndex[index];
  }

  /** Reads a variable. The node has no span, so all reads of one variable share it. */
  read(variable: Variable): Expression {
    const node = this.#reads.get(variable) ?? ir.read(variable);
    this.#reads.set(variable, node);
    return node;
  }

  /** Calls a function that builds a table. A constant table is built once, and shared by all its uses. */
  table(callee: RuntimeFunction, args: Expression[]): Expression {
    const call = ir.call(callee, args);
    const values = constantKey(args);
    if (values === undefined) return call;
    const key = callee.name + values;
    const table = this.#tables.get(key) ?? ir.once(call);
    this.#tables.set(key, table);
    return table;
  }

  value(content: Content): Expression {
    return asValue(content, this);
  }

  content(nodes: Node[]): Content {
    return nodes.length === 1 ? this.#lower(nodes[0] as Node) : flatMap(nodes, this.#lower);
  }

  readonly #lower = (node: Node): Content => {
    const { span } = node;
    if (node.kind === "text") return constant(node.text, span, true);
    if (node.kind === "tag") {
      this.source.count(span, TAG_PARTS);
      const source = this.source.text.slice(span.start, span.end).replaceAll("\x7f", "?");
      return [{ kind: "tag", name: node.name, source, span, edges: NON_BLANK }];
    }
    this.#depth++;
    const content = this.source.nested(span, () =>
      node.kind === "call" ? lowerCall(node, this) : lowerParameter(node, this),
    );
    this.#depth--;
    return content;
  };

  /**
   * Lowers a part together with its name and `=`. Only transclusions and `#switch` treat those separately.
   */
  wholePart({ name, value, span }: Part): Content {
    if (name === undefined) return this.content(value);
    const [key] = name;
    // Most names are plain text, which takes the `=` in and so makes one piece less.
    if (name.length === 1 && key?.kind === "text")
      return constant(`${key.text}=`, key.span, true).concat(this.content(value));
    return this.content(name).concat(constant("=", span, true), this.content(value));
  }
}

/** Returns a text that identifies literals and lists of them, or undefined if anything is computed. */
function constantKey(nodes: Expression[]): string | undefined {
  let key = "";
  for (const node of nodes) {
    if (node.kind !== "literal" && node.kind !== "list") return undefined;
    const item = node.kind === "list" ? constantKey(node.items) : `${JSON.stringify(node.value)}`;
    if (item === undefined) return undefined;
    key += `${item},`;
  }
  return `[${key}]`;
}
