import type { Span } from "../../diagnostics/problem.js";
import type { Code, Mark, Marked, MarkOf } from "../../dialects/mirror.js";

/** The text of a mirror, and where its marked parts lie in it. */
export class MirrorText {
  readonly text: string;
  /** An outer part comes before those inside it. */
  readonly #places = new Map<Marked, Span>();

  constructor(code: Code) {
    let text = "";
    const pending: (Code | { ends: Span })[] = [code];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (typeof next === "string") text += next;
      else if (Array.isArray(next)) for (const part of next.toReversed()) pending.push(part);
      else if ("ends" in next) next.ends.end = text.length;
      else {
        const place = { start: text.length, end: text.length };
        this.#places.set(next, place);
        pending.push({ ends: place }, next.code);
      }
    }
    this.text = text;
  }

  placeOf(part: Marked): Span {
    return this.#places.get(part) as Span;
  }

  /** Returns the parts of these kinds, in the order of the mirror. */
  all<Kind extends Mark["kind"]>(...kinds: Kind[]): Marked<MarkOf<Kind>>[] {
    const parts = [...this.#places.keys()];
    return parts.filter((part): part is Marked<MarkOf<Kind>> => kinds.includes(part.mark.kind as Kind));
  }

  /** Returns the innermost part of these kinds that holds a span of the mirror. */
  around<Kind extends Mark["kind"]>(
    { start, end }: Span,
    ...kinds: Kind[]
  ): Marked<MarkOf<Kind>> | undefined {
    let found: Marked | undefined;
    for (const [part, place] of this.#places) {
      if (place.start > start) break;
      if (end <= place.end && kinds.includes(part.mark.kind as Kind)) found = part;
    }
    return found as Marked<MarkOf<Kind>> | undefined;
  }
}
