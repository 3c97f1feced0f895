import { invalidSyntax } from "../../diagnostics/catalogue/handlebars.js";
import type { Span } from "../../diagnostics/problem.js";
import type { Source } from "../../diagnostics/source.js";
import * as ir from "../../ir/build.js";
import { raw } from "../../ir/common.js";
import type { Expression, Statement } from "../../ir/nodes.js";
import type { Settings } from "../dialect.js";
import type { DialectOptions } from "../options.js";
import type { Location } from "./ast.js";
import { spanFinder } from "./parse.js";
import * as runtime from "./runtime.js";

/** Holds what the lowering of one file shares. */
export class Lowering {
  readonly options: DialectOptions;
  /** Collects the names that the file reads from its data. */
  readonly inputs = new Set<string>();
  /** Says who escapes `{{value}}`: the dialect as Handlebars does, a later pass for its place, or nobody. */
  readonly escaping: "own" | "context" | "none";
  readonly #spanOf: (loc: Location) => Span;

  constructor(
    readonly source: Source,
    readonly settings: Settings,
  ) {
    this.options = settings.options;
    this.#spanOf = spanFinder(source);
    if (settings.ownEscaping) this.escaping = this.options.noEscape ? "none" : "own";
    else this.escaping = settings.escaped ? "context" : "none";
  }

  spanOf({ loc }: { loc: Location }): Span {
    return this.#spanOf(loc);
  }

  textOf(node: { loc: Location }): string {
    const { start, end } = this.spanOf(node);
    return this.source.text.slice(start, end);
  }

  /** The library also reads some syntax of Ember's that Handlebars 4 refuses. */
  refuse(node: { loc: Location }, what: string): never {
    throw this.source.error(this.spanOf(node), invalidSyntax(what));
  }

  print(value: Expression, span: Span): Statement {
    if (this.escaping === "context") return ir.output(ir.call(runtime.printable, [value], span), span);
    // The faster escaper would make a bundle larger, but the drop-in has the whole runtime anyway.
    const escaper = this.options.registered ? runtime.quickEscaper : runtime.escaper;
    return ir.output(ir.call(this.escaping === "own" ? escaper : runtime.text, [value], span), span);
  }

  printRaw(value: Expression, span: Span): Statement {
    const text = ir.call(runtime.text, [value], span);
    return ir.output(this.escaping === "context" ? ir.call(raw, [text], span) : text, span);
  }
}
