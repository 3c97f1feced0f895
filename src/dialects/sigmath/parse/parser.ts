import { misplaced, nestedTooDeeply, unclosed } from "../../../diagnostics/catalogue/general.js";
import { mismatchedEnd, strayEnd, unknownTag } from "../../../diagnostics/catalogue/sigmath.js";
import { MAX_NESTING, Source } from "../../../diagnostics/source.js";
import type { Block, Branch, Statement, Tag } from "../ast.js";
import { TagBalance } from "./balance.js";
import { TagReader } from "./reader.js";
import type { ParseState } from "./state.js";
import { INNER_TAGS, NAMED_TAGS, TAG_NAMES, UNNAMED_TAGS } from "./tags/index.js";
import { readInvalid } from "./tags/invalid.js";
import type { TagToken, Token } from "./tokenize.js";

interface OpenBlock {
  opening: TagToken;
  /** A fault already explains why the block may lack its end tag. */
  reported: boolean;
}

/** Reads a tag that may stand directly in the current block. Returns undefined for any other tag. */
type ReadChild = (token: TagToken) => Statement | undefined;

/** Builds blocks from the tokens, and recovers when they do not nest. The files in tags/ call its public methods. */
export class Parser {
  #next = 0;
  readonly #open: OpenBlock[] = [];
  /** Counts by name the blocks that an outer block's end tag has ended, and whose own end tag is still to come. */
  readonly #lateEnds = new Map<string, number>();
  #balance: TagBalance | undefined;
  #source: Source | undefined;

  constructor(
    readonly state: ParseState,
    private readonly tokens: Token[],
  ) {}

  get balance(): TagBalance {
    this.#balance ??= new TagBalance(this.state.text, this.tokens);
    return this.#balance;
  }

  template(): Statement[] {
    return this.#body([]);
  }

  /** Makes the node for a tag. `read` returns the properties that this kind of tag adds. */
  tag<Kind extends string, Head>(
    kind: Kind,
    token: TagToken,
    read?: (reader: TagReader) => Head,
  ): Tag<Kind> & Head {
    const reader = new TagReader(this.state, token);
    const head = read?.(reader);
    const skipped = reader.finish();
    const { span, name, trimsBefore, trimsAfter, closed } = token;
    const tag = { kind, span, name, trimsBefore, trimsAfter, closed, faulty: reader.faulty };
    return Object.assign(tag, head, skipped && { skipped });
  }

  /** Reads a tag, and the body after it up to the block's end or to a tag named in `until`. */
  branch<Head>(
    token: TagToken,
    read?: (reader: TagReader) => Head,
    until: string[] = [],
    readChild?: ReadChild,
  ): Branch<Head> {
    const tag = this.tag("open", token, read);
    const body = this.#body(until, readChild);
    const span = { start: tag.span.start, end: (body.at(-1) ?? tag).span.end };
    return { kind: "branch", span, tag, body };
  }

  /** Steps over the next token if it is an opening tag with this name, such as `{{#else}}`. */
  eat(name: string): TagToken | undefined {
    const token = this.tokens[this.#next];
    if (token?.kind !== "open" || token.name !== name) return undefined;
    this.#next++;
    return token;
  }

  /** Reads a block's branches with `read`, and then its end tag. */
  block<Kind extends string, Branches extends Branch[]>(
    kind: Kind,
    opening: TagToken,
    read: () => [...Branches],
  ): Block<Kind, Branches> {
    const block = { opening, reported: opening.faulty || kind === "invalid" };
    this.#open.push(block);
    const branches = read();
    const end = this.#end(block);
    this.#open.pop();
    const last = end ?? branches.at(-1) ?? opening;
    return { kind, span: { start: opening.span.start, end: last.span.end }, branches, end };
  }

  /** Makes a block of one tag, with no body and no end tag. */
  emptyBlock<Kind extends string, Head>(
    kind: Kind,
    token: TagToken,
    read: (reader: TagReader) => Head,
  ): Block<Kind, [Branch<Head>]> {
    const { span } = token;
    return { kind, span, branches: [{ kind: "branch", span, tag: this.tag("open", token, read), body: [] }] };
  }

  #body(until: string[], readChild?: ReadChild): Statement[] {
    const body: Statement[] = [];
    for (let token = this.tokens[this.#next]; token; token = this.tokens[this.#next]) {
      if (token.kind === "close" && this.#endsBlock(token)) break;
      if (token.kind === "open" && (until.includes(token.name) || this.#belongsOutside(token))) break;
      this.#next++;
      if (token.kind === "text") body.push(token);
      else if (token.kind === "close") body.push(this.#strayEnd(token));
      else if (token.kind === "open") body.push(readChild?.(token) ?? this.#namedTag(token));
      else body.push(UNNAMED_TAGS[token.kind](this, token));
    }
    return body;
  }

  #namedTag(token: TagToken): Statement {
    const { state } = this;
    state.count(token.span.start, token.span.end);
    if (state.depth >= MAX_NESTING) state.stop(token.span, nestedTooDeeply(MAX_NESTING));
    const read = NAMED_TAGS.get(token.name);
    if (!read) this.#reportInvalid(token);
    state.depth++;
    const node = (read ?? readInvalid)(this, token);
    state.depth--;
    return node;
  }

  #reportInvalid({ name, span, faulty }: TagToken): void {
    const inner = INNER_TAGS.get(name);
    // An unknown block may be a misspelling of the one that the tag belongs in.
    const parent = this.#open.at(-1)?.opening.name;
    if (faulty || (inner && parent !== undefined && !TAG_NAMES.includes(parent))) return;
    this.state.reportStructural(
      span,
      inner ? misplaced(`#${name}`, inner.where) : unknownTag(name, TAG_NAMES),
    );
  }

  /** Whether a tag such as `{{#fill}}` belongs to the next block out, because the current one was not closed. */
  #belongsOutside(token: TagToken): boolean {
    const parents = INNER_TAGS.get(token.name)?.parents;
    const [outer, block] = [this.#open.at(-2), this.#open.at(-1)];
    if (!parents || !outer || !block) return false;
    const { name } = block.opening;
    if (parents.includes(name) || !parents.includes(outer.opening.name) || !this.balance.lacksEnd(name))
      return false;
    if (!block.reported) this.#reportInvalid(token);
    block.reported = true;
    return true;
  }

  /** Whether an end tag ends the current block, be it as its own, a misspelling of that, or an outer block's. */
  #endsBlock(token: TagToken): boolean {
    const name = this.#open.at(-1)?.opening.name;
    if (name === undefined || name === token.name) return name !== undefined;
    if (this.#lateEnds.get(token.name)) return false;
    if (this.balance.hasSpareEnd(token.name)) return this.balance.lacksEnd(name);
    return this.#open.some(({ opening }) => opening.name === token.name);
  }

  #end(block: OpenBlock): Tag<"close"> | undefined {
    const { name, span } = block.opening;
    const token = this.tokens[this.#next];
    if (token?.kind !== "close") {
      // A verbatim block without an end has taken in the end tags of all blocks around it.
      if (!token && name === "verbatim") for (const outer of this.#open) outer.reported = true;
      if (!block.reported) this.state.reportStructural(span, unclosed(`{{#${name}}}`, `{{/${name}}}`));
      this.balance.removeOpening(name);
      return undefined;
    }
    if (token.name !== name) {
      if (!block.reported) this.#reportMismatch(token);
      const isMisspelt = this.balance.hasSpareEnd(token.name);
      if (this.balance.lacksEnd(name)) this.balance.removeOpening(name);
      else this.#lateEnds.set(name, (this.#lateEnds.get(name) ?? 0) + 1);
      if (!isMisspelt) return undefined;
      this.balance.removeEnd(token.name);
    }
    this.#next++;
    return this.tag("close", token);
  }

  #strayEnd(token: TagToken): Statement {
    const late = this.#lateEnds.get(token.name);
    if (late) this.#lateEnds.set(token.name, late - 1);
    else {
      this.#reportMismatch(token);
      if (this.balance.hasSpareEnd(token.name)) this.balance.removeEnd(token.name);
    }
    return this.tag("close", { ...token, faulty: true });
  }

  #reportMismatch({ name, span, faulty }: TagToken): void {
    if (faulty) return;
    const opening = this.#open.at(-1)?.opening;
    this.#source ??= new Source(this.state.text);
    this.state.reportStructural(
      span,
      opening
        ? mismatchedEnd(name, opening.name, this.#source.position(opening.span.start).line)
        : strayEnd(name),
    );
  }
}
