// Text to syntax tree. The tree depends on the text alone, and faults are listed in it, not thrown.

import type { Statement, Template } from "../ast.js";
import { Parser } from "./parser.js";
import { LimitExceeded, ParseState } from "./state.js";
import { readPrint } from "./tags/print.js";
import { tokenize } from "./tokenize.js";

export function parse(text: string): Template {
  return template(text, (state) => new Parser(state, tokenize(state)).template());
}

/** Parses an expression without braces, as a template that prints it. */
export function parseExpression(text: string): Template {
  const span = { start: 0, end: text.length };
  const marks = { trimsBefore: false, trimsAfter: false, closed: true, faulty: false };
  return template(text, (state) => [
    readPrint(new Parser(state, []), { kind: "print", name: "", span, content: span, ...marks }),
  ]);
}

function template(text: string, read: (state: ParseState) => Statement[]): Template {
  const state = new ParseState(text);
  const span = { start: 0, end: text.length };
  let body: Statement[];
  try {
    body = read(state);
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    body = [{ kind: "skipped", span }];
  }
  return { kind: "template", span, body, faults: state.faults, size: state.size };
}
