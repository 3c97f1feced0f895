// Escapes CSV and JSON, by sending all output through a tracker: see runtime/escape/tracker.ts.

import type { Span } from "../../../diagnostics/problem.js";
import * as ir from "../../../ir/build.js";
import { toText } from "../../../ir/common.js";
import { type CoreName, runtimeFunction, type ValueType } from "../../../ir/functions.js";
import type { Expression, NodeOf, Statement } from "../../../ir/nodes.js";
import { type Mapper, mapChildren } from "../../../ir/walk.js";
import type { Escape } from "../../../options.js";
import { valuesAlone } from "./alone.js";
import { OwnText, selfEscapedParts } from "./own-text.js";
import { separatorOf } from "./separator.js";

export interface DataFormat {
  name: "csv" | "json";
  /** This extension says what the file renders, as `tsv` does in `stock.tsv.sigil`. */
  extension: string;
  /** Returns how a file is escaped when this one includes it. */
  escapeOf(include: NodeOf<"include">): Escape;
  /** Returns how a file is escaped when it is rendered by itself. */
  ownEscapeOf(include: NodeOf<"include">): Escape;
}

function caller(name: CoreName, returns: ValueType) {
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

/** Holds what all the tracked bodies of one file share. */
interface File {
  format: DataFormat;
  ownText: OwnText;
  /** These outputs are alone on their line. */
  alone: Set<Statement>;
  createTracker(includer: Expression): Expression;
  /** This expression gives the includer's tracker, or undefined. */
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
    ...new TrackedBody(file, file.includer).escape(body),
  ];
}

/** Rewrites a body to print through a tracker. It makes its own, unless the file's includer passes one. */
class TrackedBody implements Mapper {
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
      case "render":
        return this.#otherFormat(mapChildren(node, this));
      case "slot":
        return this.#slot(node);
      default:
        return mapChildren(node, this);
    }
  }

  /**
   * Passes a value to the tracker. A value that the template has joined and escaped itself goes part by part.
   */
  #print(value: Expression, isAlone: boolean): Expression {
    const { ownText, format } = this.file;
    if (value.kind === "conditional") {
      const print = (result: Expression) => this.#print(result, isAlone);
      return ir.conditional(this.expression(value.test), print(value.consequent), print(value.alternate));
    }
    const parts = isAlone ? undefined : selfEscapedParts(value, format.name);
    const track = (part: Expression) =>
      trackValue(this.#tracker, this.expression(ownText.mark(part)), ...(isAlone ? [ir.literal(true)] : []));
    return ir.concat((parts ?? [value]).map(track));
  }

  #include(node: NodeOf<"include">): Statement | Statement[] {
    const { format } = this.file;
    if (format.escapeOf(node) !== format.name) {
      const block = (body: Statement[]) => new TrackedBody(this.file).escape(body);
      return this.#otherFormat(mapChildren(node, { expression: this.expression, block }));
    }
    const include = mapChildren(node, this);
    const offering = { ...include, data: offerTracker(this.#tracker, include.data) };
    return format.ownEscapeOf(node) === format.name ? offering : this.#otherFormat(offering);
  }

  /** If the includer has passed its tracker, its fills print through that already. */
  #slot(node: NodeOf<"slot">): Statement[] {
    const { span } = node;
    const isUnfilled = ir.variable("isUnfilled");
    const note = (value: boolean) => ir.effect(ir.assign(isUnfilled, ir.literal(value)), span);
    const slot = () => ({ ...node, otherwise: [note(true)] });
    return [
      note(false),
      ir.when(this.file.includer, [slot()], this.#otherFormat(slot()), span),
      ir.when(ir.read(isUnfilled), this.block(node.otherwise), [], span),
    ];
  }

  /**
   * Wraps a statement whose output is in another format, so that the tracker gets that output as one piece.
   */
  #otherFormat(node: Statement): Statement[] {
    const { span } = node;
    const text = ir.variable("text");
    const result = endForeign(this.#tracker, ir.read(text));
    return [
      ir.effect(startFilter(this.#tracker), span),
      { kind: "filter", body: [node], text, result, span },
    ];
  }
}

/**
 * Escapes the fragments in an expression. One that holds markup gets its own tracker, and others are not
 * escaped.
 */
function escapeFragments(root: Expression, file: File): Expression {
  const unescaped: Mapper = {
    expression: (node) =>
      node.kind === "fragment" && node.markup
        ? { ...node, body: new TrackedBody(file).escape(node.body) }
        : mapChildren(node, unescaped),
    block: (body) =>
      body.map((original) => {
        const node = mapChildren(original, unescaped);
        return node.kind === "output" ? { ...node, value: ir.call(toText, [node.value], node.span) } : node;
      }),
  };
  return unescaped.expression(root);
}
