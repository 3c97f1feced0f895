import { readFileSync } from "node:fs";
import { Source } from "../../diagnostics/source.js";
import { isFile } from "../paths.js";

/** A part of a file, which reports each position as it is in the whole. */
class Excerpt extends Source {
  constructor(
    text: string,
    private readonly whole: Source,
    private readonly start: number,
  ) {
    super(text, whole.filename);
  }

  /** An excerpt is never cached, so its stages can share one source. */
  override copy(): Source {
    return this;
  }

  override position(offset: number): { line: number; column: number } {
    return this.whole.position(this.start + offset);
  }

  override frame(line: number, column: number, width?: number): string {
    return this.whole.frame(line, column, width);
  }
}

/** Eleventy cuts off the front matter. A text that a plugin has made or changed is not found in the file. */
export function sourceIn(path: string, filename: string, text: string): Source {
  const whole = isFile(path) ? readFileSync(path, "utf8").replace(/^\ufeff/, "") : "";
  const start = whole.lastIndexOf(text);
  return start < 0 ? new Source(text, filename) : new Excerpt(text, new Source(whole, filename), start);
}
