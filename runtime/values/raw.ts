// The mark is a registered symbol, so JSON cannot forge it and two copies of the runtime agree on it.
const MARK: unique symbol = /* @__PURE__ */ Symbol.for("sigilate.raw");

/**
 * Wraps text that is printed without escaping. If `html` is given, that is printed unescaped between
 * elements, and `text` is escaped as usual everywhere else.
 */
export class Raw {
  declare readonly [MARK]: { text: string; html: string; raw?: string };

  constructor(text: string, html?: string) {
    (this as { [MARK]: object })[MARK] = {
      text,
      html: html ?? text,
      raw: html === undefined ? text : undefined,
    };
  }

  toString(): string {
    return this[MARK].text;
  }

  toJSON(): string {
    return this[MARK].text;
  }
}

/** Returns the text of a value that was marked with `raw`, or undefined for any other value. */
export function rawText(value: unknown): string | undefined {
  return (value as Raw | undefined)?.[MARK]?.raw;
}

/**
 * Marks markup that a template rendered to stand between elements. In any other context it is escaped as
 * text.
 */
export function markup(text: string, html = text): object {
  return new Raw(text, html);
}

/** Returns what a value prints between elements, or undefined if the value needs escaping there. */
export function markupText(value: unknown): string | undefined {
  return (value as Raw | undefined)?.[MARK]?.html;
}
