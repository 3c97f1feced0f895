// Reads a template with the library's lexer alone, which takes linear time where its parser may not.

import * as library from "@handlebars/parser";
import { nestedTooDeeply } from "../../diagnostics/catalogue/general.js";
import { tooCostly } from "../../diagnostics/catalogue/handlebars.js";
import type { Span } from "../../diagnostics/problem.js";
import { MAX_NESTING, type Source } from "../../diagnostics/source.js";

interface Lexer {
  /** Holds the latest token's text. */
  match: string;
  /** Holds all the text up to the end of that token. */
  matched: string;
  setInput(text: string, state: object): void;
  lex(): number | string;
}

/** The library's types leave its generated parser out. */
interface Library {
  parser: { lexer: Lexer; terminals_: Record<number | string, string> };
}

/** The kinds are the library's. The last token is `EOF`, or `FAULT` where the lexer can read no further. */
export interface Token extends Span {
  kind: string;
}

export function* tokensOf({ text }: Source): Generator<Token> {
  const { parser } = library as unknown as Library;
  const lexer: Lexer = Object.create(parser.lexer);
  lexer.setInput(text, { syntax: { square: "string" } });
  for (let kind = "", end = 0; kind !== "EOF"; ) {
    try {
      kind = parser.terminals_[lexer.lex()] ?? "EOF";
    } catch {
      return yield { kind: "FAULT", start: end, end: end + 1 };
    }
    end = lexer.matched.length;
    yield { kind, start: end - lexer.match.length, end };
  }
}

/** The parser's time grows with the square of its depth, to which each `else if` adds. */
const MAX_DEPTH_WITH_CHAINS = 800;

/** Bounds the characters that the parser reads again. This many take it about a second. */
const MAX_REREAD = 2e9;

/** Refuses a template that exceeds the limits, before the parser can stall on it or run out of stack. */
export function checkLimits(source: Source): void {
  const { text } = source;
  const openers = text.length < 50_000 ? text.match(/\{\{~?\s*(?:[#^{]|else)|\(/g)?.length : Infinity;
  if (openers === undefined || openers <= MAX_NESTING) return;
  checkWhiteSpace(source);
  scan(source);
}

/** The parser may read a run of white space again from each of its places. */
function checkWhiteSpace(source: Source): void {
  let reread = 0;
  for (const { 0: run, index } of source.text.matchAll(/\s{100,}/g)) {
    reread += run.length ** 2;
    if (reread > MAX_REREAD) throw source.error({ start: index, end: index + 1 }, tooCostly());
  }
}

interface OpenTag extends Token {
  /** Counts the `else if` tags that the block has had. */
  chain: number;
}

const OPENS = /^OPEN_(?:BLOCK|INVERSE|PARTIAL_BLOCK|RAW_BLOCK|SEXPR)$/;
const CLOSES = /^(?:OPEN_ENDBLOCK|END_RAW_BLOCK|CLOSE_SEXPR)$/;

/** Checks the limits up to the offset `limit`, and returns the innermost block or bracket that is open there. */
export function scan(source: Source, limit = Infinity): Token | undefined {
  const { text } = source;
  // Lowering counts all this again.
  const counter = source.copy();
  const open: OpenTag[] = [];
  let chains = 0;
  let reread = 0;
  for (const token of tokensOf(source)) {
    const { kind, start } = token;
    if (start >= limit) break;
    if (!/^(?:OPEN|CLOSE|SEP|EQUALS)/.test(kind)) counter.count(token);
    if (kind === "CONTENT") continue;
    // The lexer copies the text for each long comment and each name in brackets.
    if (/^(?:\[|\{\{~?!--)/.test(text.slice(start, start + 6))) reread += text.length;
    if (reread > MAX_REREAD) throw source.error(token, tooCostly());

    if (OPENS.test(kind)) open.push({ ...token, chain: 0 });
    else if (CLOSES.test(kind)) chains -= open.pop()?.chain ?? 0;
    else if (kind === "OPEN_INVERSE_CHAIN" && open.length > 0) {
      (open.at(-1) as OpenTag).chain++;
      chains++;
    }
    if (open.length > MAX_NESTING) throw source.error(token, nestedTooDeeply(MAX_NESTING));
    if (open.length + chains > MAX_DEPTH_WITH_CHAINS) throw source.error(token, nestedTooDeeply());
  }
  return open.at(-1);
}
