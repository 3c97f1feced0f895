import { pieceAt } from "../../../runtime/strings/bisect.js";
import type { Span } from "../../diagnostics/problem.js";
import type { Source } from "../../diagnostics/source.js";
import { replaceEach } from "../shared/replace.js";
import type { Inline } from "./inline.js";

/** This character stands in a line's text for a part that is already parsed. */
const PLACEHOLDER = "\ufffc";

/**
 * Holds text that is joined from pieces, such as continued lines or a macro's body without its backslashes.
 * It maps each character back to the source, for error messages.
 */
export class Line {
  text = "";
  /** The keys are the offsets of the placeholders in `text`. */
  readonly embedded = new Map<number, Inline>();
  readonly #starts: number[] = [];
  readonly #origins: number[] = [];

  /** The pieces come from `parent`, or from the source if there is none. */
  constructor(readonly parent?: Line) {}

  /** `origin` is the piece's offset in the parent. */
  append(piece: string, origin: number): void {
    this.#starts.push(this.text.length);
    this.#origins.push(origin);
    this.text += piece;
  }

  embed(part: Inline): void {
    this.embedded.set(this.text.length, part);
    this.text += PLACEHOLDER;
  }

  span(from: number, to: number): Span {
    const start = this.#offset(from);
    return { start, end: to > from ? this.#offset(to - 1) + 1 : start };
  }

  #offset(index: number): number {
    const piece = pieceAt(this.#starts, index);
    const origin = (this.#origins[piece] ?? 0) + Math.max(0, index - (this.#starts[piece] ?? 0));
    return this.parent ? this.parent.#offset(origin) : origin;
  }
}

function withoutTabs(text: string): string {
  return replaceEach(text, /\t+/g, (tabs) => " ".repeat(tabs.length));
}

/** Treats the whole source as one line, as `evaluate` needs. */
export function wholeLine({ text }: Source): Line {
  const line = new Line();
  line.append(withoutTabs(text), 0);
  return line;
}

/**
 * Yields a page's lines without their indentation. It joins continued lines, and skips empty ones and
 * comments.
 */
export function* logicalLines(source: Source): Generator<Line> {
  let line: Line | undefined;
  for (const { 0: written, index } of source.text.matchAll(/[^ \t\r\n][^\r\n]*/g)) {
    if (line === undefined && written.startsWith("#")) continue;
    source.count({ start: index, end: index + written.length });
    line ??= new Line();
    const continuation = written.search(/\\[ \t]*$/);
    line.append(withoutTabs(continuation < 0 ? written : written.slice(0, continuation)), index);
    if (continuation >= 0) continue;
    yield line;
    line = undefined;
  }
  if (line?.text) yield line;
}
