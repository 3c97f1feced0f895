import { misplaced, unclosed } from "../../../diagnostics/catalogue/general.js";
import { unknownTag } from "../../../diagnostics/catalogue/miva.js";
import type { Span } from "../../../diagnostics/problem.js";
import type { Source } from "../../../diagnostics/source.js";
import { Scanner } from "../../shared/scanner.js";
import type { Command, Definition, Document, PrintSummary } from "../syntax.js";
import type { FileInfo } from "./cursor.js";
import type { Tag } from "./tag.js";

/** Says which of the file's own text is printed. A tag that changes the level affects the text after it. */
export interface OutputLevel {
  html: boolean;
  text: boolean;
  compress: boolean;
}

/** Reads the rest of a construct, given its first tag. */
export type TagReader = (tag: Tag, parser: Parser) => Command | undefined;

/**
 * Builds the tree of commands from a file's tags. A subclass finds the tags and reads the text between them.
 */
export abstract class Parser extends Scanner {
  readonly file: FileInfo;
  readonly functions = new Map<string, Definition>();
  level: OutputLevel = { html: true, text: true, compress: false };
  /** This describes the function being read, or else the code outside all functions. */
  summary: PrintSummary = { prints: false, calls: new Set() };
  includes = false;
  readonly #open: Tag[] = [];

  constructor(
    source: Source,
    inStore: boolean,
    readonly readers: ReadonlyMap<string, TagReader>,
  ) {
    super(source);
    this.file = { source, inStore, noteCall: (key) => this.summary.calls.add(key) };
  }

  /** Adds the text before the next tag to `body`, and reads that tag. */
  abstract nextTag(body: Command[]): Tag | undefined;

  /** Returns the tag with this key as the language writes it, such as `<MvIF>` for `if`. */
  abstract spell(key: string): string;

  document(): Document {
    return { body: this.#commands(undefined, []).body, functions: this.functions, includes: this.includes };
  }

  /** Reads the commands inside a block, up to its closing tag or one of `separators`. */
  block(opening: Tag, ...separators: string[]): { body: Command[]; end: Tag } {
    if (opening.selfClosed && separators.length === 0) return { body: [], end: opening };
    this.#open.push(opening);
    const { body, end } = this.source.nested(opening.span, () => this.#commands(opening, separators));
    this.#open.pop();
    if (end === undefined) throw this.#unclosed(opening);
    return { body, end };
  }

  #unclosed(opening: Tag): Error {
    return this.source.error(opening.span, unclosed(opening.label, this.spell(`/${opening.key}`)));
  }

  #commands(opening: Tag | undefined, separators: string[]): { body: Command[]; end?: Tag } {
    const body: Command[] = [];
    for (let tag = this.nextTag(body); tag !== undefined; tag = this.nextTag(body)) {
      if (tag.key === `/${opening?.key}` || separators.includes(tag.key)) return { body, end: tag };
      const reader = this.readers.get(tag.key);
      if (reader === undefined) throw this.#stray(tag, opening);
      const command = reader(tag, this);
      tag.warnOfUnread();
      if (command !== undefined) this.add(body, command);
    }
    return { body };
  }

  #stray({ key, label, span }: Tag, opening: Tag | undefined): Error {
    const owner = key.startsWith("/") ? key.slice(1) : /^else(?:if)?$/.test(key) ? "if" : key;
    if (!this.readers.has(owner)) {
      const known = [...this.readers.keys(), "else", "elseif"].map((name) =>
        this.spell(key.startsWith("/") ? `/${name}` : name),
      );
      return this.source.error(span, unknownTag(label, known));
    }
    if (opening && opening.key !== owner && this.#open.some((tag) => tag.key === owner))
      return this.#unclosed(opening);
    const where = key.startsWith("/")
      ? `at the end of a block that ${this.spell(owner)} opens`
      : `inside ${this.spell(owner)}`;
    return this.source.error(span, misplaced(label, where));
  }

  protected add(body: Command[], command: Command): void {
    if (["text", "print", "hide", "include", "exit"].includes(command.kind)) this.summary.prints = true;
    if (command.kind === "text") this.source.count(command.span);
    body.push(command);
  }

  /** Adds the file's own text to `body`, if the output level allows it. */
  protected addText(body: Command[], span: Span, kind: "html" | "text"): void {
    if (span.start >= span.end || !this.level[kind]) return;
    const written = this.text.slice(span.start, span.end);
    const text = this.level.compress
      ? written.replace(/[ \t-\r]+/g, (run) => (/[\n\r]/.test(run) ? "\n" : " "))
      : written;
    const last = body.at(-1);
    if (last?.kind === "text" && last.span.end === span.start) {
      last.text += text;
      last.span = { start: last.span.start, end: span.end };
    } else this.add(body, { kind: "text", text, span });
  }

  /** Moves to the next match of a global pattern, or to the end. */
  protected seek(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text) ?? undefined;
    this.at = found?.index ?? this.text.length;
    return found;
  }

  /** Skips a comment. Comments nest, but no other tag inside one is parsed. */
  skipComment(opening: Tag): void {
    const boundary = new RegExp(`<(/?)${this.spell("comment").slice(1, -1)}\\s*>`, "gi");
    for (let depth = opening.selfClosed ? 0 : 1; depth > 0; ) {
      const found = this.seek(boundary);
      if (found === undefined) throw this.#unclosed(opening);
      this.at += found[0].length;
      depth += found[1] ? -1 : 1;
    }
  }
}
