// A registered symbol: JSON cannot forge it, and two copies of the runtime agree on it.
const MARK: unique symbol = /* @__PURE__ */ Symbol.for("sigilate.raw");

/** Text that is printed without escaping. With `html`, only that is, and only between elements. */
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

/** The text of a value marked with `raw`; undefined for any other. */
export function rawText(value: unknown): string | undefined {
  return (value as Raw | undefined)?.[MARK]?.raw;
}

/** What a template rendered for between elements. Anywhere else it is only text. */
export function markup(text: string, html = text): object {
  return new Raw(text, html);
}

/** What a value prints between elements, if that needs no escaping. */
export function markupText(value: unknown): string | undefined {
  return (value as Raw | undefined)?.[MARK]?.html;
}
