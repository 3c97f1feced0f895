import type { Span } from "../../../diagnostics/problem.js";
import type { Document } from "./document.js";
import type { Completions, OutlineItem, Reference } from "./results.js";

/** What an editor needs to know of a dialect's syntax. Every method must cope with half-typed text. */
export interface EditorSupport {
  /** Returns undefined in the template's own text. */
  complete(document: Document, offset: number): Completions | undefined;
  /** Finds the name at an offset, and what it stands for. */
  referenceAt(document: Document, offset: number): Reference | undefined;
  /** `includes` holds the includes that the compiler has found. */
  outline(document: Document, includes: () => OutlineItem[]): OutlineItem[];
  /** The template's own text is HTML, whatever the file's escaping. */
  isHtml?: boolean;
  /** The spans of the template's own text. Without this, the whole file is read as HTML. */
  texts?(document: Document): Span[];
  /** The span of the tag at an offset, if that prints a value. Without this, the IR's spans are used. */
  printingTagAt?(document: Document, offset: number): Span | undefined;
  /** The other places that must change with a name, such as a block's end tag. */
  repetitionsOf?(document: Document, name: Span): Span[];
}
