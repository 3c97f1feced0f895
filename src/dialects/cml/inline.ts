import { pastedCharacter, unclosed } from "../../diagnostics/catalogue/general.js";
import { quote, type Span } from "../../diagnostics/problem.js";
import type { Source } from "../../diagnostics/source.js";
import { replaceEach } from "../shared/replace.js";
import type { Line } from "./line.js";

/** Holds a range of a line as it is written, so `\$` and `\%` still have their backslashes. */
export interface Text {
  kind: "text";
  line: Line;
  from: number;
  to: number;
}

/** A call is `$name(…)`, `$(…)` or `%name(…)`. */
export interface Call {
  kind: "function" | "variable" | "macro";
  name: string;
  /** The opening runs up to and including the parenthesis. */
  opening: Text;
  args: Inline[];
  /** Only a macro call may be unclosed, because ordinary text such as `50%off (or so` looks like one. */
  closed: boolean;
  /** The call reads a variable among a macro's arguments, so the delayed calls in its value are run. */
  runsDelayed?: boolean;
  span: Span;
}

export type Inline =
  | Text
  | Call
  /** A macro's body may hold `@1` to `@9`, and `@@`, which has the number 0. */
  | { kind: "parameter"; number: number; span: Span }
  /** A macro's body may hold the value of a call that ran when the macro was defined. */
  | { kind: "captured"; index: number; span: Span };

export function written({ line, from, to }: Text): string {
  return line.text.slice(from, to);
}

export function textOf(text: Text): string {
  return replaceEach(written(text), /\\[$%]/g, (found) => found.charAt(1));
}

export function spanOf(part: Inline): Span {
  return part.kind === "text" ? part.line.span(part.from, part.to) : part.span;
}

/** Returns the text of the parts, or undefined if any of them is computed. */
export function constantOf(parts: Inline[]): string | undefined {
  return parts.every((part) => part.kind === "text") ? parts.map(textOf).join("") : undefined;
}

/**
 * Throws on a curly quote, a dash or an unusual space, which are always mistakes in names, numbers and
 * conditions.
 */
export function refusePasted(source: Source, parts: Inline[]): void {
  for (const part of parts) {
    if (part.kind !== "text") continue;
    for (const { 0: character, index } of written(part).matchAll(/[^\0-~]/g)) {
      const pasted = pastedCharacter(character);
      if (pasted) throw source.error(part.line.span(part.from + index, part.from + index + 1), pasted);
    }
  }
}

/**
 * A token is an escape, a call's opening, a parenthesis or a placeholder. A no-break space is matched so that
 * it can be reported.
 */
const TOKEN = /\\[$%]|\$([A-Za-z_]\w*|)[ \u00a0]*\(|%([\w.]+) *\(|[()\ufffc]/g;

/** Parses a line from `start` to its end. */
export function parseInline(source: Source, line: Line, start: number): Inline[] {
  let at = start;

  /** Reads to the end of the line, or if `inCall`, through the parenthesis that closes the call. */
  function parts(inCall: boolean): { found: Inline[]; closed: boolean } {
    const found: Inline[] = [];
    let from = at;
    let depth = 0;
    const endText = (to: number) => to > from && found.push({ kind: "text", line, from, to });
    for (;;) {
      TOKEN.lastIndex = at;
      const token = TOKEN.exec(line.text);
      if (token === null) break;
      at = TOKEN.lastIndex;
      if (token[0] === "(") depth++;
      if (token[0] === ")" && depth-- === 0 && inCall) {
        endText(token.index);
        return { found, closed: true };
      }
      const part = (token[1] ?? token[2]) === undefined ? line.embedded.get(token.index) : call(token);
      if (part === undefined) continue;
      endText(token.index);
      found.push(part);
      from = at;
    }
    at = line.text.length;
    endText(at);
    return { found, closed: false };
  }

  function call({ 0: head, 1: name, 2: macro = "", index }: RegExpExecArray): Call {
    const opening: Text = { kind: "text", line, from: index, to: at };
    refusePasted(source, [opening]);
    const { found, closed } = source.nested(spanOf(opening), () => parts(true));
    const kind = name === undefined ? "macro" : name === "" ? "variable" : "function";
    if (!closed && kind !== "macro") throw unclosedCall(source, opening, head);
    return { kind, name: name ?? macro, opening, args: found, closed, span: line.span(index, at) };
  }

  return parts(false).found;
}

export function unclosedCall(source: Source, opening: Text, head = written(opening)): Error {
  const hint = `End a line with \\ to go on in the next, or write \\${head.charAt(0)} for the character itself.`;
  return source.error(spanOf(opening), unclosed(quote(head), '")"', hint));
}
