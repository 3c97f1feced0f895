import type { TemplateLiteral } from "estree";
import { Source } from "../../src/diagnostics/source.js";
import { checkLiteral } from "../../src/inline-literal.js";
import type { WithOffsets } from "../../src/node/script.js";

/** What is written with more characters than it stands for. */
const LONG_FORM =
  /\\(?:u\{([\da-fA-F]+)\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|(\r\n?|[\n\u2028\u2029])|[\s\S])|\r\n/y;

/** The text of a template literal, which reports each position as it is in the script around it. */
export class InlineSource extends Source {
  readonly #script: Source;
  /** Where each code unit of the text, and its end, is written in the script. */
  readonly #offsets: number[] = [];

  constructor(script: string, filename: string, literal: TemplateLiteral) {
    const cooked = literal.quasis[0]?.value.cooked;
    super(cooked ?? "", filename);
    this.#script = new Source(script, filename);

    const quasis = literal.quasis as WithOffsets<TemplateLiteral["quasis"][number]>[];
    const { start, end } = quasis[0] as WithOffsets;
    checkLiteral(
      this.#script,
      start,
      quasis.map((quasi) => script.slice(quasi.start, quasi.end)),
      cooked,
    );

    for (let at = start; at < end; ) {
      LONG_FORM.lastIndex = at;
      const [written, codePoint = "0", continuation] = LONG_FORM.exec(script) ?? [" "];
      if (continuation === undefined) this.#offsets.push(at);
      if (Number.parseInt(codePoint, 16) > 0xffff) this.#offsets.push(at);
      at += written.length;
    }
    this.#offsets.push(end);
  }

  /** An inline template is never cached, so its stages can share one source. */
  override copy(): Source {
    return this;
  }

  override position(offset: number): { line: number; column: number } {
    return this.#script.position(this.#offsets[Math.min(offset, this.text.length)] as number);
  }

  override frame(line: number, column: number, width?: number): string {
    return this.#script.frame(line, column, width);
  }
}
