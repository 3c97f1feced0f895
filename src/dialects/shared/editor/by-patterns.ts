// Editor support for a dialect whose parser stops at the first fault. Patterns also match half-typed text.

import type { Document } from "./document.js";
import { distinct } from "./names.js";
import { completePath } from "./paths.js";
import type { Completions, Declaration, Description, NameKind, Reference } from "./results.js";
import { startOf, touches, wordAround } from "./spans.js";
import type { EditorSupport } from "./support.js";

/** How far back a pattern looks, so that a long line cannot make it slow. */
const LOOKBEHIND = 300;

/** Lists the names that may stand somewhere. Of two with the same name, the first counts. */
export type Names = (document: Document) => Declaration[];

export interface Patterns {
  /** `before` matches the text up to the cursor, and its first group is what has been typed of the name. */
  places: { before: RegExp; names: Names[] }[];
  /** Matches the text up to a cursor in an included file's name. Its first group is what has been typed of that. */
  path?: RegExp;
  /** What the outline shows besides includes. */
  outline?: Names[];
  /** The characters of a name, if there are more than letters, digits and `_`. */
  character?: RegExp;
  isHtml?: boolean;
}

export function supportByPatterns({
  places,
  path,
  outline = [],
  character,
  isHtml,
}: Patterns): EditorSupport {
  const typed = (pattern: RegExp | undefined, text: string, offset: number) =>
    pattern?.exec(text.slice(Math.max(0, offset - LOOKBEHIND), offset))?.[1];

  function namesAt(document: Document, offset: number): Completions | undefined {
    for (const { before, names } of places) {
      const start = typed(before, document.text, offset);
      if (start === undefined) continue;
      const { end } = wordAround(document.text, offset, character);
      return { span: { start: offset - start.length, end }, items: names.flatMap((list) => list(document)) };
    }
    return undefined;
  }

  function fileAt(document: Document, offset: number): Reference | undefined {
    const { end } = wordAround(document.text, offset, /[^\s"]/);
    const name = typed(path, document.text, end);
    const file = name && document.open(document.resolve(name));
    if (!file) return undefined;
    return {
      span: { start: end - name.length, end },
      declaration: { name, kind: "file", location: startOf(file) },
    };
  }

  return {
    isHtml,

    complete(document, offset) {
      const name = typed(path, document.text, offset);
      if (name !== undefined) return completePath(document, offset - name.length, offset);
      const found = namesAt(document, offset);
      // The half-typed name is itself a mention.
      const isOther = ({ location }: Declaration) =>
        location?.path !== document.path || !touches(location.span, offset);
      return found && { ...found, items: distinct(found.items.filter(isOther)) };
    },

    referenceAt(document, offset) {
      const file = fileAt(document, offset);
      if (file) return file;
      const found = namesAt(document, wordAround(document.text, offset, character).end);
      if (found === undefined) return undefined;
      const { span, items } = found;
      const word = document.text.slice(span.start, span.end);
      const declaration =
        items.find(({ name }) => name === word) ??
        items.find(({ name }) => name.toLowerCase() === word.toLowerCase());
      return declaration && { span, declaration };
    },

    outline(document, includes) {
      const items = distinct(outline.flatMap((list) => list(document))).flatMap(({ name, kind, location }) =>
        location ? { name, kind, span: location.span, head: location.span, children: [] } : [],
      );
      return [...items, ...includes()].sort((a, b) => a.span.start - b.span.start);
    },
  };
}

export function builtIn(
  kind: NameKind,
  names: Iterable<string>,
  describe?: (name: string) => Description | undefined,
): Names {
  const declarations = Array.from(names, (name) => ({ name, kind, ...describe?.(name) }));
  return () => declarations;
}

/** The names that a pattern finds in the file. It needs the flags `d` and `g`, and its first group is a name. */
export function found(kind: NameKind, pattern: RegExp): Names {
  return ({ path, text }) =>
    Array.from(text.matchAll(pattern), (match) => {
      const [start, end] = match.indices?.[1] ?? [0, 0];
      return { name: text.slice(start, end), kind, location: { path, text, span: { start, end } } };
    });
}

export const hostFunctions: Names = (document) => document.hostFunctions();
