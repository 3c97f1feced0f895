import type { Position, Range } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Span } from "../../diagnostics/problem.js";

/** Converts between the compiler's offsets and the protocol's positions. */
export class Positions {
  readonly #lines: TextDocument;

  /** `hasMark` says that the editor's text starts with a byte order mark, which `text` lacks. */
  constructor(
    text: string,
    private readonly hasMark = false,
  ) {
    this.#lines = TextDocument.create("", "", 0, text);
  }

  offsetAt({ line, character }: Position): number {
    return this.#lines.offsetAt({ line, character: character - this.#shift(line) });
  }

  positionAt(offset: number): Position {
    const { line, character } = this.#lines.positionAt(offset);
    return { line, character: character + this.#shift(line) };
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  #shift(line: number): number {
    return this.hasMark && line === 0 ? 1 : 0;
  }
}
