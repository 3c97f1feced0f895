// `@handlebars/parser` builds the tree. This file gives its errors a span and the project's wording.

import * as library from "@handlebars/parser";
import { misplaced, unclosed, unexpected } from "../../diagnostics/catalogue/general.js";
import { invalidSyntax, mismatchedBlock } from "../../diagnostics/catalogue/handlebars.js";
import type { Problem, Span } from "../../diagnostics/problem.js";
import type { Source } from "../../diagnostics/source.js";
import type { Location, Program } from "./ast.js";
import { checkLimits, scan, type Token, tokensOf } from "./tokens.js";
import { removeWhiteSpace } from "./white-space.js";

interface ParseError extends Error {
  /** Only a fault of the grammar has this. `loc` is the place of the token before the fault. */
  hash?: { expected?: string[]; loc?: { last_line: number; last_column: number } };
  lineNumber?: number;
  column?: number;
}

export function parse(source: Source, ignoreStandalone: boolean | undefined): Program {
  checkLimits(source);
  try {
    const program = library.parseWithoutProcessing(source.text) as unknown as Program;
    removeWhiteSpace(program, ignoreStandalone);
    return program;
  } catch (caught) {
    if (caught instanceof RangeError) throw caught;
    const error = caught as ParseError;
    throw source.error(...(error.hash ? explainToken : explainNode)(source, error));
  }
}

/** Returns a function that turns the library's lines and columns into a span. */
export function spanFinder({ text }: Source): (loc: Location) => Span {
  const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  const offsetOf = ({ line, column }: Location["start"]) =>
    Math.min((starts[line - 1] ?? text.length) + column, text.length);
  return ({ start, end }) => ({ start: offsetOf(start), end: offsetOf(end) });
}

function offsetAt(source: Source, line: number, column: number): number {
  return spanFinder(source)({ start: { line, column }, end: { line, column } }).start;
}

function explainNode(source: Source, { message, lineNumber = 1, column = 0 }: ParseError): [Span, Problem] {
  const start = offsetAt(source, lineNumber, column);
  const span = { start, end: start + 1 };
  const [, opened, closed] = /^(.*) doesn't match (.*) - \d+:\d+$/s.exec(message) ?? [];
  if (opened !== undefined) return [span, mismatchedBlock(opened, closed as string)];
  return [span, invalidSyntax(message.startsWith("Invalid path") ? "this path" : "this block")];
}

function explainToken(source: Source, { hash }: ParseError): [Span, Problem] {
  const { text } = source;
  const { loc, expected = [] } = hash ?? {};
  const { token, tag } = findFault(source, loc ? offsetAt(source, loc.last_line, loc.last_column) : Infinity);
  const { kind, start, end } = token;
  if (tag && (!text.includes("}}", start) || text.startsWith("{{", start)))
    return [tag, unclosed("this tag", "}}")];
  if (kind === "FAULT" && /^\{\{~?!/.test(text.slice(start, start + 4)))
    return [token, unclosed("this comment", "--}} or }}")];

  const open = scan(source, start);
  if (kind === "FAULT" && !tag && text.includes("\0", start)) {
    const at = text.indexOf("\0", start);
    return [{ start: at, end: at + 1 }, invalidSyntax("a null character")];
  }
  if (open && !tag && (kind === "EOF" || open.kind === "OPEN_RAW_BLOCK")) {
    const [, braces = "", name] =
      /^(\{+)[~#^>*\s]*([^\s~}]*)/.exec(text.slice(open.start, open.start + 200)) ?? [];
    return [open, unclosed("this block", `${braces}/${name}${"}".repeat(braces.length)}`)];
  }
  if (kind === "FAULT") return [token, invalidSyntax("this text")];
  if (kind === "OPEN_ENDBLOCK") return [token, misplaced("a closing tag", "after an opening one")];
  if (kind.includes("INVERSE")) return [token, misplaced("else", "once in a block")];

  const wanted = [
    expected.includes("'ID'") && "a name or a value",
    open?.kind === "OPEN_SEXPR" ? ")" : expected.join().includes("CLOSE") && "the end of the tag",
  ];
  return [
    token,
    unexpected(text.slice(start, end), wanted.filter(Boolean).join(" or ") || "the end of the block"),
  ];
}

/** Returns the first token from the offset `from` on, or else the last, with the start of the tag that it is in. */
function findFault(source: Source, from: number): { token: Token; tag: Token | undefined } {
  let token: Token | undefined;
  let tag: Token | undefined;
  for (token of tokensOf(source)) {
    if (token.start >= from) break;
    if (/^CLOSE(?:_UNESCAPED|_RAW_BLOCK)?$/.test(token.kind)) tag = undefined;
    else if (/^OPEN(?!_SEXPR|_BLOCK_PARAMS)/.test(token.kind)) tag = token;
  }
  return { token: token as Token, tag };
}
