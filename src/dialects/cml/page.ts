import { ignoredText, strayBranch, unknownDirective } from "../../diagnostics/catalogue/cml.js";
import { misplaced, unclosed, unexpected } from "../../diagnostics/catalogue/general.js";
import type { Span } from "../../diagnostics/problem.js";
import type { Source } from "../../diagnostics/source.js";
import { type Inline, parseInline } from "./inline.js";
import { type Line, logicalLines } from "./line.js";

const BLOCKS = ["if", "elif", "else", "for", "count", "while"] as const;
const WITH_TEXT = ["set", "copy", "eval", "include"] as const;
const BARE = ["break", "continue", "return", "quit", "end"] as const;
export const DIRECTIVES: readonly string[] = [...BLOCKS, ...WITH_TEXT, ...BARE];

type Name = (typeof BLOCKS | typeof WITH_TEXT | typeof BARE)[number] | "print";

export interface Directive {
  name: Name;
  /** These parts follow the directive's name. */
  parts: Inline[];
  body: Directive[];
  /** An `if` holds the `elif` and `else` blocks that follow it here. */
  alternatives: Directive[];
  span: Span;
}

/** A `.i` file is meant to be included, so it may rely on its includer's macros and loops. */
export function isIncludeFile({ filename = "" }: Source): boolean {
  return /\.i$/i.test(filename);
}

export function incomplete(
  source: Source,
  { span: { end } }: Directive,
  lacking: string,
  example: string,
): Error {
  return source.error({ start: end, end }, unexpected("", lacking, `For example: ${example}`));
}

function isAmong(names: readonly string[], name: string): boolean {
  return names.includes(name);
}

function parseLine(source: Source, line: Line): Directive {
  const word = line.text.startsWith('"') ? '"' : (/^[^ ]*/.exec(line.text)?.[0] ?? "");
  if (word !== '"' && !isAmong(DIRECTIVES, word)) {
    throw source.error(line.span(0, word.length), unknownDirective(word, DIRECTIVES));
  }
  const name = word === '"' ? "print" : (word as Name);
  const directive = { name, parts: [], body: [], alternatives: [], span: line.span(0, line.text.length) };
  if (name !== "else" && !isAmong(BARE, name)) {
    // The directive is kept after an error, because a block with a broken first line still has an `end` to
    // match.
    return { ...directive, parts: source.recover(() => parseInline(source, line, word.length)) ?? [] };
  }
  if (/^\w+ +[^ #]/.test(line.text)) source.warn(directive.span, ignoredText(name));
  return directive;
}

export function parsePage(source: Source): Directive[] {
  const lines = logicalLines(source);

  /** Reads through the `end` of `opener`, or to the end of the file if there is no opener. */
  function block(opener?: Directive): Directive[] {
    const body: Directive[] = [];
    let chain: Directive | undefined;
    for (let next = lines.next(); !next.done; next = lines.next()) {
      const line = next.value;
      const directive = source.recover(() => parseLine(source, line));
      if (directive === undefined) continue;
      const { name, span } = directive;
      if (name === "end") {
        if (opener) return body;
        throw source.error(
          span,
          misplaced("end", "after the lines of an if, elif, else, for, count or while"),
        );
      }
      if (isAmong(BLOCKS, name)) directive.body = source.nested(span, () => block(directive));

      if (name !== "elif" && name !== "else") body.push(directive);
      else if (chain) chain.alternatives.push(directive);
      else source.warn(span, strayBranch(name));
      if (name !== "elif") chain = name === "if" ? directive : undefined;
    }
    if (opener === undefined) return body;
    const hint = /^(?:el)?if$/.test(opener.name)
      ? "Each branch has its own end, before any elif or else."
      : undefined;
    throw source.error(opener.span, unclosed(opener.name, "end", hint));
  }

  return block();
}
