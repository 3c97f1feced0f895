import { escapeFully } from "../escape/fully.js";
import { escapeAttribute, escapeSingleQuoted, escapeText } from "../escape/html.js";
import { escapeUrlComponent, escapeUrlPath, escapeUrlRelative } from "../escape/url.js";
import { toText } from "../values/text.js";

export type Escaper = (value: unknown) => string;

/**
 * Lists the escaper that defines each kind of text, in the order of layout.ts. The players' tables are made
 * by calling these, so each must treat an ASCII character the same whatever its neighbours are.
 */
export const ESCAPERS: readonly Escaper[] = [
  toText,
  escapeText,
  escapeAttribute,
  escapeSingleQuoted,
  escapeFully as Escaper,
  escapeUrlPath,
  escapeUrlRelative,
  escapeUrlComponent,
];
