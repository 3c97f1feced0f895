import { TemplateError } from "../../runtime/errors/error.js";
import { isStackOverflow } from "../../runtime/errors/stack.js";
import { pieceAt } from "../../runtime/strings/bisect.js";
import { nestedTooDeeply, tooManyParts } from "./catalogue/general.js";
import { copyError } from "./copy-error.js";
import { codeFrame } from "./frame.js";
import type { Problem, Span, Warning } from "./problem.js";

/** Blocks, brackets and calls may nest this deep in any dialect. */
export const MAX_NESTING = 200;

/** How many tags, operands and the like a file may have. */
export const MAX_PARTS = 250_000;

/** Errors beyond this many mostly follow from earlier ones, and finding them would only take time. */
export const MAX_ERRORS = 20;
const MAX_WARNINGS = 1000;

/** A reason may quote a name, and a name may be as long as the file. */
const MAX_REASON_LENGTH = 1000;

const byPosition = (a: TemplateError, b: TemplateError) => a.line - b.line || a.column - b.column;

function abridged(text: string): string {
  const half = MAX_REASON_LENGTH / 2;
  return text.length > MAX_REASON_LENGTH ? `${text.slice(0, half)}…${text.slice(-half)}` : text;
}

/** Holds a template's text, and collects the errors and warnings about it. */
export class Source {
  readonly warnings: Warning[] = [];
  readonly #errors: TemplateError[] = [];
  /** A parser has guessed where tags or blocks end, so a complaint about a whole block may be false. */
  structureIsGuessed = false;
  #firstError: TemplateError | undefined;
  #lineStarts: number[] | undefined;
  #depth = 0;
  #parts = 0;

  constructor(
    readonly text: string,
    readonly filename?: string,
  ) {}

  /** A source for a later stage. It starts with this one's errors, warnings and count of parts, and adds to its own. */
  copy(): Source {
    const copy = new Source(this.text, this.filename);
    copy.warnings.push(...this.warnings);
    copy.#lineStarts = this.#lineStarts;
    copy.#parts = this.#parts;
    copy.#errors.push(...this.#errors.map(copyError));
    copy.#firstError = this.#firstError && copy.#errors[this.#errors.indexOf(this.#firstError)];
    copy.structureIsGuessed = this.structureIsGuessed;
    return copy;
  }

  /** Returns the line and column of an offset, both counted from 1. LF, CRLF and CR each end a line. */
  position(offset: number): { line: number; column: number } {
    const starts = this.#lines();
    const index = pieceAt(starts, offset);
    return { line: index + 1, column: offset - (starts[index] as number) + 1 };
  }

  /** The reverse of `position`. */
  offset(line: number, column: number): number {
    return (this.#lines()[line - 1] ?? 0) + Math.max(0, column - 1);
  }

  /** Returns the start of a span as `"line:column"`, which is how the runtime takes a position. */
  formatPosition({ start }: Span): string {
    const { line, column } = this.position(start);
    return `${line}:${column}`;
  }

  frame(line: number, column: number, width = 1): string {
    const starts = this.#lines();
    let end = starts[line] ?? this.text.length;
    if (this.text[end - 1] === "\n" && line < starts.length) end--;
    if (this.text[end - 1] === "\r" && line < starts.length) end--;
    return codeFrame(this.text.slice(starts[line - 1], end), line, column, width);
  }

  /** Creates an error for the caller to throw. */
  error(span: Span, problem: Problem): TemplateError {
    const { message, ...details } = this.#describe(span, problem);
    return Object.assign(new TemplateError(problem.code, message), details);
  }

  warn(span: Span, problem: Problem): void {
    if (this.warnings.length >= MAX_WARNINGS) return;
    const warning = this.#describe(span, problem);
    // A part of a template may be lowered twice, and should warn only once.
    const isSame = ({ line, message }: Warning) => line === warning.line && message === warning.message;
    if (!this.warnings.some(isSame)) this.warnings.push(warning);
  }

  /** Notes an error and goes on. It throws once there are too many. */
  report(span: Span, problem: Problem): void {
    this.recover(() => {
      throw this.error(span, problem);
    });
  }

  /**
   * Makes the earliest error so far the one that is thrown. What is found from now on rests on a guess
   * about the faulty part, so it may not take the lead even if it stands earlier in the file.
   */
  pinFirstError(): void {
    this.#firstError ??= this.#errors.toSorted(byPosition)[0];
  }

  /** Notes an error that `step` throws and goes on, so that one run can report several. */
  recover<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof TemplateError) || this.#errors.length >= MAX_ERRORS || this.#parts > MAX_PARTS)
        throw error;
      // The body of a loop may be checked twice.
      if (!this.#errors.some(({ message }) => message === error.message)) this.#errors.push(error);
      return undefined;
    }
  }

  /** Runs a whole phase, then throws the earliest error it met, with the rest as its `others`. */
  check<Result>(phase: () => Result): Result {
    const result = this.collect(phase);
    const error = this.takeError();
    if (error) throw error;
    return result;
  }

  /** As `check`, but if the phase gets to its end, its errors are kept so that a later phase can add to them. */
  collect<Result>(phase: () => Result): Result {
    try {
      return phase();
    } catch (error) {
      // The depth of a template is bounded, but not that of the caller's stack beneath it.
      if (isStackOverflow(error)) this.#errors.push(this.error({ start: 0, end: 1 }, nestedTooDeeply()));
      else if (error instanceof TemplateError) this.#errors.push(error);
      else throw error;
      throw this.takeError();
    } finally {
      this.pinFirstError();
    }
  }

  /** Removes the errors so far, and returns the first with the rest as its `others`. */
  takeError(): TemplateError | undefined {
    this.pinFirstError();
    const first = this.#firstError;
    this.#firstError = undefined;
    const others = this.#errors.splice(0).filter((error) => error !== first);
    return first && Object.assign(first, { others: others.sort(byPosition) });
  }

  /**
   * Counts a tag, an operand or the like, so that a file of millions is refused before memory runs out. A
   * construct that makes much more code than most counts as several `parts`.
   */
  count(span: Span, parts = 1): void {
    this.#parts += parts;
    if (this.#parts > MAX_PARTS) throw this.error(span, tooManyParts(MAX_PARTS));
  }

  /** Wraps each recursive step of a parser, so that depth is refused before the stack overflows. */
  nested<Result>(span: Span, step: () => Result): Result {
    this.count(span);
    if (this.#depth >= MAX_NESTING) throw this.error(span, nestedTooDeeply(MAX_NESTING));
    this.#depth++;
    try {
      return step();
    } finally {
      this.#depth--;
    }
  }

  #lines(): number[] {
    if (this.#lineStarts === undefined) {
      this.#lineStarts = [0];
      const lineEnd = /\r\n?|\n/g;
      while (lineEnd.test(this.text)) this.#lineStarts.push(lineEnd.lastIndex);
    }
    return this.#lineStarts;
  }

  #describe(span: Span, problem: Problem): Warning {
    const { code } = problem;
    const reason = abridged(problem.reason);
    const hint = problem.hint && abridged(problem.hint);
    const { filename } = this;
    const { line, column } = this.position(span.start);
    const frame = this.frame(line, column, span.end - span.start);
    const heading = `${filename ?? "template"}:${line}:${column}: ${reason} [${code}]`;
    const message = [heading, frame, ...(hint ? [hint] : [])].join("\n");
    return { code, reason, hint, message, filename, line, column, frame };
  }
}
