// Escapes CSV and JSON, by sending all output through a tracker: see runtime/escape/tracker.ts.

import type { Span } from "../../../diagnostics/problem.js";
import * as ir from "../../../ir/build.js";
import { toText } from "../../../ir/common.js";
import { type RuntimeName, runtimeFunction, type ValueType } from "../../../ir/functions.js";
import type { Expression, NodeOf, Statement } from "../../../ir/nodes.js";
import { type Mapper, mapChildren } from "../../../ir/walk.js";
import type { Escape } from "../../../options.js";
import { valuesAlone } from "./alone.js";
import { carefulParts, OwnText } from "./own-text.js";
import { separatorOf } from "./separator.js";

export interface DataFormat {
  name: "csv" | "json";
  /** The extension that says what the file renders. */
  extension: string;
  /** How the file of that name is escaped when this one includes it. */
  escapeOf(path: string): Escape;
  /** How it would be escaped by itself. */
  ownEscapeOf(path: string): Escape;
}

function caller(name: RuntimeName, returns: ValueType) {
  const callee = runtimeFunction(name, returns, { pure: false, cheap: true });
  return (...args: Expression[]) => ir.call(callee, args);
}

const csvTracker = caller("csvTracker", "any");
const jsonTracker = caller("jsonTracker", "any");
const offerTracker = caller("offerTracker", "any");
const takeTracker = caller("takeTracker", "any");
const endTracker = caller("endTracker", "string");
const trackText = caller("trackText", "string");
const trackValue = caller("trackValue", "string");
const startFilter = caller("startFilter", "any");
const endForeign = caller("endForeign", "string");
const endFilter = caller("endFilter", "string");

const START: Span = { start: 0, end: 0 };
const NOTHING = ir.literal(undefined);

/** What the routines of one file have in common. */
interface File {
  format: DataFormat;
  ownText: OwnText;
  /** The outputs that are alone on their line. */
  alone: Set<Statement>;
  createTracker(includer: Expression): Expression;
  /** The includer's tracker, or undefined. */
  includer: Expression;
}

export function escapeDataFormat(lowered: Statement[], format: DataFormat): Statement[] {
  const ownText = new OwnText(lowered);
  const body = ownText.withFlags(lowered);
  const isCsv = format.name === "csv";
  const separator = isCsv && (format.extension === "tsv" ? "\t" : separatorOf(lowered, ownText));
  const includer = ir.variable("includer");
  const file: File = {
    format,
    ownText,
    alone: isCsv ? valuesAlone(body) : new Set(),
    createTracker: (from) => (isCsv ? csvTracker(from, ir.literal(separator)) : jsonTracker(from)),
    includer: ir.read(includer),
  };
  return [
    ir.effect(ir.assign(includer, takeTracker(ir.data)), START),
    ...new Routine(file, file.includer).escape(body),
  ];
}

/** A body that has a tracker to itself, unless it is a file whose includer hands it one. */
class Routine implements Mapper {
  readonly #variable = ir.variable("tracker");
  readonly #tracker = ir.read(this.#variable);

  constructor(
    private readonly file: File,
    private readonly includer = NOTHING,
  ) {}

  escape(body: Statement[]): Statement[] {
    const start = ir.effect(ir.assign(this.#variable, this.file.createTracker(this.includer)), START);
    return [start, ...this.block(body), this.#end(body.at(-1)?.span ?? START)];
  }

  readonly expression = (node: Expression): Expression => escapeFragments(node, this.file);

  readonly block = (body: Statement[]): Statement[] => body.flatMap((node) => this.#statement(node));

  #end(span: Span): Statement {
    return ir.when(ir.unary("!", this.includer), [ir.output(endTracker(this.#tracker), span)], [], span);
  }

  #statement(node: Statement): Statement | Statement[] {
    const { span } = node;
    switch (node.kind) {
      case "text":
        return ir.output(trackText(this.#tracker, ir.literal(node.text)), span);
      case "output":
        return { ...node, value: this.#print(node.value, this.file.alone.has(node)) };
      case "return":
        return [this.#end(span), node];
      case "filter": {
        const filter = mapChildren(node, this);
        const result = endFilter(this.#tracker, ir.read(node.text), filter.result);
        return [ir.effect(startFilter(this.#tracker), span), { ...filter, result }];
      }
      case "include":
        return this.#include(node);
      case "slot":
        return this.#slot(node);
      default:
        return mapChildren(node, this);
    }
  }

  /** Hands a value to the tracker: whole, or part by part if the template has escaped it while joining it. */
  #print(value: Expression, isAlone: boolean): Expression {
    const { ownText, format } = this.file;
    if (value.kind === "conditional") {
      const print = (result: Expression) => this.#print(result, isAlone);
      return ir.conditional(this.expression(value.test), print(value.consequent), print(value.alternate));
    }
    const parts = isAlone ? undefined : carefulParts(value, format.name);
    const track = (part: Expression) =>
      trackValue(this.#tracker, this.expression(ownText.mark(part)), ...(isAlone ? [ir.literal(true)] : []));
    return ir.concat((parts ?? [value]).map(track));
  }

  #include(node: NodeOf<"include">): Statement | Statement[] {
    const { format } = this.file;
    // Only dialects whose includes are all in one format can compute a name.
    const path = typeof node.path === "string" ? node.path : undefined;
    if (path !== undefined && format.escapeOf(path) !== format.name) {
      const block = (body: Statement[]) => new Routine(this.file).escape(body);
      return this.#foreign(mapChildren(node, { expression: this.expression, block }));
    }
    const include = mapChildren(node, this);
    const offering = { ...include, data: offerTracker(this.#tracker, include.data) };
    return path === undefined || format.ownEscapeOf(path) === format.name
      ? offering
      : this.#foreign(offering);
  }

  /** The fills of an includer that has handed over its tracker write through that by themselves. */
  #slot(node: NodeOf<"slot">): Statement[] {
    const { span } = node;
    const isUnfilled = ir.variable("isUnfilled");
    const note = (value: boolean) => ir.effect(ir.assign(isUnfilled, ir.literal(value)), span);
    const slot = () => ({ ...node, otherwise: [note(true)] });
    return [
      note(false),
      ir.when(this.file.includer, [slot()], this.#foreign(slot()), span),
      ir.when(ir.read(isUnfilled), this.block(node.otherwise), [], span),
    ];
  }

  #foreign(node: Statement): Statement[] {
    const { span } = node;
    const text = ir.variable("text");
    const result = endForeign(this.#tracker, ir.read(text));
    return [
      ir.effect(startFilter(this.#tracker), span),
      { kind: "filter", body: [node], text, result, span },
    ];
  }
}

/** A fragment's text is a value: one with markup is escaped by itself, and any other not at all. */
function escapeFragments(root: Expression, file: File): Expression {
  const unescaped: Mapper = {
    expression: (node) =>
      node.kind === "fragment" && node.markup
        ? { ...node, body: new Routine(file).escape(node.body) }
        : mapChildren(node, unescaped),
    block: (body) =>
      body.map((original) => {
        const node = mapChildren(original, unescaped);
        return node.kind === "output" ? { ...node, value: ir.call(toText, [node.value], node.span) } : node;
      }),
  };
  return unescaped.expression(root);
}
