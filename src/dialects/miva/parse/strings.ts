// These functions parse strings and the text of attributes. In a page, both may hold macros.

import { unclosed } from "../../../diagnostics/catalogue/general.js";
import { JOIN } from "../operators.js";
import type { Term } from "../syntax.js";
import type { Cursor } from "./cursor.js";
import { readMacro } from "./lvalues.js";

const unescaped = (text: string) => text.replace(/\\(['"\\])/g, "$1");

export function readString(cursor: Cursor): Term {
  const { text } = cursor;
  const start = cursor.at++;
  let end = cursor.at;
  while (end < text.length && text[end] !== "'") end += text[end] === "\\" ? 2 : 1;
  if (end >= text.length) {
    const curly = text.slice(start).search(/[‘’]/);
    if (curly < 0) throw cursor.source.error(cursor.readFrom(start), unclosed("this string", "'"));
    cursor.at = start + curly;
    throw cursor.syntaxError("'");
  }
  const term = readText(cursor, end);
  cursor.at++;
  return { ...term, span: cursor.spanFrom(start) };
}

/** Reads text in which only macros and backslashes have a meaning. */
export function readText(cursor: Cursor, end = cursor.text.length): Term {
  const whole = cursor.text.slice(0, end);
  let term: Term | undefined;
  let from = cursor.at;
  const append = (right: Term) => {
    term = term ? { kind: "binary", operator: JOIN, left: term, right, span: right.span } : right;
  };
  const appendText = (to: number) =>
    append({ kind: "constant", value: unescaped(whole.slice(from, to)), span: cursor.spanFrom(from) });
  for (let at = whole.indexOf("&[", from); at >= 0; at = whole.indexOf("&[", at + 2)) {
    cursor.at = at;
    const macro = readMacro(cursor);
    if (macro === undefined) continue;
    appendText(at);
    append(macro);
    from = cursor.at;
  }
  cursor.at = end;
  appendText(end);
  return term as Term;
}

/** Returns the text of a string, or of several strings joined with `$`. */
export function constantText(term: Term): string | undefined {
  let text = "";
  let rest = term;
  for (; rest.kind === "binary" && rest.operator === JOIN; rest = rest.left) {
    if (rest.right.kind !== "constant") return undefined;
    text = rest.right.value + text;
  }
  return rest.kind === "constant" ? rest.value + text : undefined;
}
