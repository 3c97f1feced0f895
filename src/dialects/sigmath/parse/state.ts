import { tooManyParts } from "../../../diagnostics/catalogue/general.js";
import type { Problem, Span } from "../../../diagnostics/problem.js";
import { MAX_PARTS } from "../../../diagnostics/source.js";
import type { Fault } from "../ast.js";

/** Ends the parse. The limit's fault is already in the list. */
export class LimitExceeded extends Error {}

/** The tokenizer, the parser and the tag readers of one file share this. */
export class ParseState {
  readonly faults: Fault[] = [];
  size = 0;
  /** How many blocks, brackets and operators enclose what is being read. */
  depth = 0;

  constructor(readonly text: string) {}

  report(span: Span, problem: Problem): void {
    this.faults.push({ span, problem, structural: false });
  }

  reportStructural(span: Span, problem: Problem): void {
    this.faults.push({ span, problem, structural: true });
  }

  stop(span: Span, problem: Problem): never {
    this.reportStructural(span, problem);
    throw new LimitExceeded();
  }

  /** Counts a tag or an operand, so that a file of millions is refused before memory runs out. */
  count(start: number, end = start): void {
    if (++this.size > MAX_PARTS) this.stop({ start, end }, tooManyParts(MAX_PARTS));
  }
}
