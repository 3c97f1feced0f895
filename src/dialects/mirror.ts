// A mirror is TypeScript that does with a template's values what the template does. It is checked and never run.
// Its parts carry marks, from which TypeScript's findings are put into the template's terms.
// It finds `src/types/check/library.ts` under the name `$$`, and starts its own names with that too.

import type { Expected } from "../diagnostics/catalogue/types.js";
import type { Span } from "../diagnostics/problem.js";

export type Code = string | Marked | Code[];

export interface Marked<Meaning extends Mark = Mark> {
  code: Code;
  mark: Meaning;
}

/** A mark's span lies in the template. */
export type Mark = { span: Span } & (
  | { kind: "value" }
  /** Reads `name` from `owner`. The span is that of the name, which `sigil` precedes if the owner has no text. */
  | { kind: "member"; name: string; owner: Marked; sigil?: string; ownerName?: string }
  /** A value is given to one of the library's checks. `user` names the function or operator that needs it. */
  | { kind: "operand"; expected: Expected; user?: string }
  /** A value is given to an imported function or an include, perhaps under a `key`. */
  | { kind: "argument"; user: string; value: Marked; key?: { name: string; span: Span } }
  /** An object that is written out, or the arguments of an include. */
  | { kind: "object" }
  | { kind: "call"; name: string; callee: Marked; count: number }
  | { kind: "include"; name: string; args: Marked }
  /** With `isLoose`, numbers are equal in any spelling, and a missing value equals 0 and "". */
  | { kind: "comparison"; left: Marked; right: Marked; isLoose: boolean; readsVariable: boolean }
  /** The template's own TypeScript, copied as it is. */
  | { kind: "copy"; isOptional?: boolean }
  /** Nothing in it is reported, because it is faulty in other ways. */
  | { kind: "muted" }
);

export type MarkOf<Kind extends Mark["kind"]> = Mark & { kind: Kind };

export const marked = <Meaning extends Mark>(mark: Meaning, code: Code): Marked<Meaning> => ({ mark, code });

/** Joins code as a template literal joins text. */
export function ts(texts: TemplateStringsArray, ...parts: Code[]): Code {
  return texts.flatMap((text, index) => [text, parts[index] ?? ""]);
}

export const separated = (parts: Code[], separator = ", "): Code =>
  parts.map((part, index) => (index > 0 ? [separator, part] : part));

/** Stands for the place of a value that has no text in the template, such as the data as a whole. */
export const NOWHERE: Span = { start: -1, end: -1 };

/** What a mirror needs to know beyond its template's text. Code that it cannot give is undefined. */
export interface MirrorContext {
  /** Returns a function that takes the arguments of the include that starts at this offset. */
  includeAt(offset: number): string | undefined;
  /** Returns a function of the option `functions`. */
  hostFunction(name: string): string | undefined;
  /** Whether the value that is printed within this span may be a list or an object, as in a script. */
  printsObjects(span: Span): boolean;
}

export type Mirror = (text: string, context: MirrorContext) => Code;
