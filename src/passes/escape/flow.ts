import * as refusals from "../../diagnostics/catalogue/escaping.js";
import type { Label, NodeOf, Statement } from "../../ir/nodes.js";
import { withBranch, withBranches } from "../../ir/walk.js";
import {
  addQuotes,
  afterAddedQuote,
  type Pending,
  putBack,
  splitText,
  takeValue,
} from "./attribute-value.js";
import { makeOptional } from "./boolean-attribute.js";
import { readChoice } from "./choice.js";
import type { Url } from "./embedded/url.js";
import { checkEmbedded } from "./embeds.js";
import { FirstLine } from "./first-line.js";
import { following, type Rest } from "./following.js";
import { guarded, guardFor } from "./included.js";
import { mayBeQuoted } from "./markup/conditional.js";
import { advance } from "./markup/index.js";
import { escapeOutput } from "./output.js";
import { asRefresh, refreshFollows } from "./refresh.js";
import type { Scopes } from "./scopes.js";
import { isWholeList } from "./srcset.js";
import { Refusal, type State, urlIn } from "./state.js";
import { covers, join, merge, type States, widen } from "./states.js";
import { changeUrl, filterHelps, filterUrl, startingUrl } from "./url-filter.js";

/** Holds what is known of a loop. Its states only grow, so its body is read a bounded number of times. */
interface Loop {
  /** A round may start in any of these states. */
  head: States;
  /** A round may end in any of these states. */
  ends: States;
  breaks: States;
  body: Statement[];
}

/** Follows the markup through one body's statements, along every branch that a render can take. */
export class Flow {
  returns: States = [];
  readonly #loops = new Map<Statement[], Loop>();
  readonly #labels = new Map<Label, Loop>();
  readonly #firstLine = new FirstLine();
  /** These statements run after the one that is being read. */
  #rest: Rest | undefined;

  constructor(
    readonly scopes: Scopes,
    public states: States,
  ) {}

  /** Returns the statements with their values escaped. Unreachable statements are left out. */
  block(statements: Statement[], repeats = false): Statement[] {
    const outer = this.#rest;
    const round = repeats ? statements : undefined;
    const pending: Pending = statements.toReversed();
    const body: Statement[] = [];
    let addedQuote: Statement | undefined;
    let previousUrl: Url | undefined;
    while (pending.length > 0 && this.states.length > 0) {
      const { span, kind } = pending.at(-1) as Statement;
      try {
        if (kind !== "effect" && this.states.every(mayBeQuoted)) {
          addedQuote = addQuotes(pending, this.scopes.mode === "xml") ?? addedQuote;
        }
        const url = startingUrl(this.states);
        if (url?.holder === "srcset" && isWholeList(this.states, pending)) {
          this.states = changeUrl(this.states, { part: "list" });
        }
        readChoice(pending, this.states);
        const filter = url?.holder === "attribute" && !previousUrl ? this.#wholeUrl(url, pending) : undefined;
        previousUrl = url;
        if (filter) {
          body.push(filter);
          continue;
        }
        const original = pending.pop() as Statement;
        this.#rest = { nodes: pending, index: pending.length - 1, step: -1, outer, round };
        this.#recovering(original, () => this.#statement(this.scopes.fragmentsIn(original), pending, body));
        if (original === addedQuote) this.states = this.states.map(afterAddedQuote);
      } catch (thrown) {
        throw thrown instanceof Refusal ? this.scopes.source.error(span, thrown.problem) : thrown;
      }
    }
    this.#rest = outer;
    return body;
  }

  /** Reports a refused statement and goes on as if it were not there, so that one run finds every unsafe place. */
  #recovering({ kind, span }: Statement, read: () => void): void {
    const { states } = this;
    const rest = this.#rest;
    try {
      read();
    } catch (thrown) {
      // After a text that could not be read, the state is unknown.
      if (!(thrown instanceof Refusal) || kind === "text") throw thrown;
      this.states = states;
      this.#rest = rest;
      this.scopes.report(span, thrown.problem, kind === "if" || kind === "each" || kind === "await");
    }
  }

  #statement(node: Statement, pending: Pending, body: Statement[]): void {
    const before = this.states;
    if (node.kind === "output") {
      const site = { schemes: this.scopes.schemes, following: () => following(this.#rest) };
      this.states = escapeOutput(this.#firstLine.keep(node, before), before, body, site);
    } else {
      const escaped = node.kind === "text" ? this.#text(node, pending) : this.#control(node);
      if (!escaped) return;
      body.push(escaped);
    }
    this.#firstLine.track(node, body, before, this.states, pending);
  }

  /** Returns the part of the text that was read, if any, and puts the rest back in `pending`. */
  #text(node: NodeOf<"text">, pending: Pending): Statement | undefined {
    if (node.embeds) for (const state of this.states) checkEmbedded(node.embeds, node.text, state);
    const results = this.states.map((state) => advance(state, node.text));
    if (
      makeOptional(
        node,
        results.map((result) => result.state),
        pending,
      )
    )
      return undefined;
    const { state, valueStart } = results[0] as (typeof results)[number];
    const isRefresh = valueStart !== undefined && refreshFollows(state, pending);
    // The text is split where the attribute's value starts, so that the value can be looked at as a whole.
    const asWhole = !state.quote || isRefresh || urlIn(state)?.part === "scheme";
    if (asWhole && valueStart && valueStart < node.text.length) {
      const [head, rest] = splitText(node, valueStart);
      pending.push(rest);
      return this.#text(head, pending);
    }
    this.states = join(
      results.map((result) =>
        isRefresh && valueStart === node.text.length ? asRefresh(result.state) : result.state,
      ),
      refusals.differentMeanings,
    );
    return node;
  }

  /**
   * Returns the URL that starts here inside a filter that checks it. If no filter helps, the URL stays in
   * `pending`.
   */
  #wholeUrl(url: Url, pending: Pending): Statement | undefined {
    const parts = takeValue(pending, (this.states[0] as State).quote === '"' ? /"/ : /'/);
    const only = parts.length === 1 ? parts[0]?.kind : undefined;
    let filter: Statement | undefined;
    if (parts.length > 1 || only === "each" || only === "while") {
      filter = filterUrl(parts, url.image, this.scopes.schemes, (statements) => {
        const trial = new Flow(this.scopes, changeUrl(this.states, { filter: "idle" }));
        const body = trial.block(statements);
        if (!filterHelps(trial.states)) return undefined;
        this.states = merge(changeUrl(trial.states, { filter: undefined }));
        return body;
      });
    }
    if (!filter) putBack(pending, parts);
    return filter;
  }

  #control(node: Statement): Statement {
    switch (node.kind) {
      case "if": {
        const [otherwise = [], ...bodies] = this.#either([
          node.otherwise,
          ...node.branches.map((branch) => branch.body),
        ]);
        const branches = node.branches.map((branch, index) =>
          withBranch(branch, branch.test, bodies[index] ?? []),
        );
        return withBranches(node, branches, otherwise);
      }
      case "await": {
        if (!node.rejected) return { ...node, body: this.block(node.body) };
        const [body = [], rejected = []] = this.#either([node.body, node.rejected.body]);
        return { ...node, body, rejected: { ...node.rejected, body: rejected } };
      }
      case "each":
      case "while":
        return this.#loop(node);
      case "break":
      case "continue":
      case "return":
        this.#jump(node);
        return node;
      case "filter":
        return { ...node, body: this.block(node.body) };
      case "include":
      case "render":
      case "slot":
        return this.#included(node);
      case "effect":
        return this.#effect(node);
      default:
        return node;
    }
  }

  /** Reads bodies of which exactly one runs. */
  #either(bodies: Statement[][]): Statement[][] {
    const before = this.states;
    let after: States = [];
    const escaped = bodies.map((statements) => {
      this.states = before;
      const body = this.block(statements);
      after = join([...this.states, ...after], refusals.differentEnds);
      return body;
    });
    this.states = after;
    return escaped;
  }

  #loop(node: NodeOf<"each" | "while">): Statement {
    const before = this.states;
    const loop = this.#loops.get(node.body) ?? { head: [], ends: [], breaks: [], body: [] };
    if (node.body.length > 0) this.#loops.set(node.body, loop);
    if (node.label) this.#labels.set(node.label, loop);
    for (let arriving = before; !covers(loop.head, arriving); arriving = loop.ends) {
      this.states = loop.head = widen(loop.head, arriving);
      loop.body = this.block(node.body, true);
      loop.ends = join([...loop.ends, ...this.states], refusals.differentEnds);
    }
    this.states = before;
    const escaped =
      node.kind === "each"
        ? { ...node, body: loop.body, otherwise: this.block(node.otherwise) }
        : { ...node, body: loop.body };
    this.states = join([...this.states, ...loop.ends, ...loop.breaks], refusals.differentEnds);
    return escaped;
  }

  #jump(node: NodeOf<"break" | "continue" | "return">): void {
    if (node.kind === "return") {
      this.returns = merge([...this.returns, ...this.states]);
    } else {
      const loop = this.#labels.get(node.label) as Loop;
      const target = node.kind === "break" ? "breaks" : "ends";
      loop[target] = join([...loop[target], ...this.states], refusals.differentEnds);
    }
    this.states = [];
  }

  /** Reads a fragment that is escaped in place as if it were the body of a loop. */
  #effect(node: NodeOf<"effect">): Statement {
    const { value: assignment, span } = node;
    if (assignment.kind !== "assign") return node;
    const fragment = assignment.value;
    if (fragment.kind !== "fragment" || !fragment.inPlace) return node;
    const loop = this.#loop({ kind: "while", test: fragment, body: fragment.body, span }) as NodeOf<"while">;
    return { ...node, value: { ...assignment, value: { ...fragment, body: loop.body } } };
  }

  #included(node: NodeOf<"include" | "render" | "slot">): Statement {
    const guard = guardFor(node, this.states);
    const printed = this.states.map((state) => ({ ...state, justOpened: undefined, reference: "" }));
    const otherwise = node.kind === "render" ? undefined : node.otherwise && this.block(node.otherwise);
    this.states = join([...printed, ...this.states], refusals.differentEnds);
    if (node.kind === "render") return guarded(node, guard);
    if (node.kind === "slot") return guarded({ ...node, otherwise: otherwise ?? [] }, guard);
    return guarded({ ...node, otherwise, fills: node.fills.map((fill) => this.scopes.fill(fill)) }, guard);
  }
}
