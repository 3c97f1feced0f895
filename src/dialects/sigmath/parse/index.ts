// Text to syntax tree. The tree depends on the text alone, and faults are listed in it, not thrown.

import type { Fault, Statement, Template } from "../ast.js";
import { Parser } from "./parser.js";
import { LimitExceeded, ParseState } from "./state.js";
import { readPrint } from "./tags/print.js";
import { tokenize } from "./tokenize.js";

export function parse(text: string): Template {
  const formal = parseTemplate(text, false);
  const first = leadingFault(formal.faults);
  if (first === undefined) return formal;

  // In a faulty file, a "{{" inside a tag most likely follows a forgotten "}}", and that guess gives the better tree.
  const guessed = parseTemplate(text, true);
  // The guess must not decide which error is thrown.
  const from = first.structural ? 0 : first.span.start;
  const rest = guessed.faults.filter((fault) => fault.span.start >= from && !isSameFault(fault, first));
  return { ...guessed, faults: [first, ...rest.map((fault) => ({ ...fault, structural: false }))] };
}

function parseTemplate(text: string, endsAtOpening: boolean): Template {
  return template(text, (state) => new Parser(state, tokenize(state, endsAtOpening)).template());
}

/** Returns the earliest of the faults that were found before the parser had to guess. */
function leadingFault(faults: Fault[]): Fault | undefined {
  const certain = faults.slice(0, faults.findIndex(({ structural }) => structural) + 1);
  const [first] = certain.sort((a, b) => a.span.start - b.span.start);
  return first ? { ...first, structural: true } : faults[0];
}

const isSameFault = (a: Fault, b: Fault) =>
  a.span.start === b.span.start && a.problem.code === b.problem.code;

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
