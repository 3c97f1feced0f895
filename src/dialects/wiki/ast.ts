import type { Span } from "../../diagnostics/problem.js";

export interface Text {
  kind: "text";
  text: string;
  span: Span;
}

/** Holds an element whose content is not expanded, such as `<nowiki>`. */
export interface Tag {
  kind: "tag";
  name: string;
  span: Span;
}

/** A part is what follows a `|`. If it has an `=`, the text before the first one is its name. */
export interface Part {
  name?: Node[];
  value: Node[];
  span: Span;
}

/** Holds a call, `{{head|part|part}}`, or a parameter, which has three braces. */
export interface Braces {
  kind: "call" | "parameter";
  head: Node[];
  parts: Part[];
  span: Span;
}

export type Node = Text | Tag | Braces;
