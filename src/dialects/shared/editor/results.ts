// What an editor is told. Places are offsets, so that nothing here depends on a protocol.

import type { Span } from "../../../diagnostics/problem.js";

export interface Description {
  /** Code, such as a function's parameters or a value's type. */
  signature?: string;
  /** Markdown. */
  description?: string;
}

export type NameKind =
  | "tag"
  | "keyword"
  | "function"
  | "type"
  | "variable"
  | "member"
  | "argument"
  | "component"
  | "slot"
  | "file"
  | "folder";

/** A place in a file, which need not be a template. */
export interface Location {
  path: string;
  text: string;
  span: Span;
}

/** Something that a template can name. Completion lists these, and hover and "go to definition" look one up. */
export interface Declaration extends Description {
  name: string;
  kind: NameKind;
  /** A built-in name has none. */
  location?: Location;
}

export interface Reference {
  span: Span;
  declaration: Declaration;
}

export interface Completions {
  /** The text that a chosen name replaces. */
  span: Span;
  /** The likeliest come first. */
  items: Declaration[];
  /** How a type checker, if there is one, can improve on `items`. */
  typed?: MemberQuery;
}

/** Asks for the members that could stand at an offset. The text may be made up for the question. */
export interface MemberQuery {
  path: string;
  text: string;
  offset: number;
  /** Makes the whole list from the members that were found. */
  merge(members: Declaration[]): Declaration[];
}

export interface OutlineItem {
  name: string;
  kind: NameKind;
  span: Span;
  /** The part of `span` that an editor selects. */
  head: Span;
  children: OutlineItem[];
}
