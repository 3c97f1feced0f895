import { unfinishedMarkup } from "../../diagnostics/catalogue/escaping.js";
import type { Problem, Span } from "../../diagnostics/problem.js";
import type { Source } from "../../diagnostics/source.js";
import { call, output } from "../../ir/build.js";
import { toText } from "../../ir/common.js";
import type { Expression, Fill, NodeOf, Statement } from "../../ir/nodes.js";
import { type Mapper, mapChildren } from "../../ir/walk.js";
import type { Escape } from "../../options.js";
import { Flow } from "./flow.js";
import type { Escaped } from "./index.js";
import { initialState, unfinished } from "./state.js";

/**
 * Escapes the bodies that do not depend on their surroundings: the file, its fragments and its fills.
 * Each is done once, however often the loop around it is followed.
 */
export class Scopes {
  readonly #finished = new Map<Fill | Expression, Statement[]>();

  readonly #inExpression: Mapper = {
    expression: (node) =>
      node.kind === "fragment" ? this.#fragment(node) : mapChildren(node, this.#inExpression),
    block: (body) => body,
  };

  readonly #unescaped: Mapper = {
    expression: this.#inExpression.expression,
    block: (body) =>
      body.map((original) => {
        const node = mapChildren(original, this.#unescaped);
        return node.kind === "output" ? output(call(toText, [node.value], node.span), node.span) : node;
      }),
  };

  constructor(
    readonly mode: Escape,
    readonly source: Source,
    /** These are the URL schemes that the option adds, joined by commas. */
    readonly schemes: string,
  ) {}

  /** Escapes a body that starts between elements. */
  markup(body: Statement[]): Escaped {
    if (this.mode === "none") return { body: this.#unescaped.block(body) };
    const flow = new Flow(this, [initialState(this.mode === "xml")]);
    const escaped = flow.block(body);
    return { body: escaped, endsInside: [...flow.states, ...flow.returns].map(unfinished).find(Boolean) };
  }

  fill(fill: Fill): Fill {
    const what = fill.name ? "this fill" : "this layout's body";
    return this.#once(fill, () => this.#closedMarkup(fill.body, what, fill.span));
  }

  /** Escapes the fragments in a statement's own expressions. */
  fragmentsIn(node: Statement): Statement {
    return mapChildren(node, this.#inExpression);
  }

  /** Notes a refusal. One that is about a whole block is dropped if the parser had to guess where blocks end. */
  report(span: Span, problem: Problem, isAboutBlock: boolean): void {
    if (isAboutBlock && this.source.structureIsGuessed) return;
    this.source.report(span, problem);
    this.source.pinFirstError();
  }

  #fragment(node: NodeOf<"fragment">): Expression {
    const { body, markup } = node;
    if (node.inPlace && this.mode !== "none") return node;
    const span = node.span ?? body.at(-1)?.span ?? { start: 0, end: 0 };
    return this.#once(node, () =>
      markup ? this.#closedMarkup(body, "this block", span) : this.#unescaped.block(body),
    );
  }

  #closedMarkup(statements: Statement[], what: string, span: Span): Statement[] {
    const { body, endsInside } = this.markup(statements);
    if (endsInside) this.report(span, unfinishedMarkup(what, endsInside), true);
    return body;
  }

  #once<Owner extends Fill | NodeOf<"fragment">>(owner: Owner, escapeBody: () => Statement[]): Owner {
    const body = this.#finished.get(owner) ?? escapeBody();
    this.#finished.set(owner, body);
    return { ...owner, body };
  }
}
