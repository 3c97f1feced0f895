// CML parses a macro's text twice: `\$plus(@1 1)` loses its backslash the first time, and is a call the
// second time. Both happen here while compiling, so data is never parsed as CML.

import { earlyCall } from "../../diagnostics/catalogue/cml.js";
import type { Source } from "../../diagnostics/source.js";
import { type Inline, parseInline, type Text, written } from "./inline.js";
import { Line } from "./line.js";

const ESCAPE = /\\(?=[$%])/g;
const ESCAPE_OR_PARAMETER = /\\(?=[$%])|@[1-9]|@@(?![1-9])/g;
const DELAYED_CALL = /\\[$%][\w.]* *\(/;
const PARAMETER = /@[1-9@]/;

export function hasDelayedCall(parts: Inline[]): boolean {
  return parts.some((part) => part.kind === "text" && DELAYED_CALL.test(written(part)));
}

/**
 * Tells whether `parts` hold a parameter or a delayed call, which have a value only when the macro is used.
 */
function dependsOnUse(parts: Inline[]): boolean {
  return parts.some((part) =>
    part.kind === "text"
      ? PARAMETER.test(written(part)) || hasDelayedCall([part])
      : "args" in part && dependsOnUse(part.args),
  );
}

function appendText(source: Source, line: Line, text: Text, special: RegExp): void {
  const content = written(text);
  let from = 0;
  for (const { 0: found, index } of content.matchAll(special)) {
    line.append(content.slice(from, index), text.from + from);
    from = index + found.length;
    const span = text.line.span(text.from + index, text.from + from);
    source.count(span);
    if (found === "\\") continue;
    line.embed({ kind: "parameter", number: found === "@@" ? 0 : Number(found[1]), span });
  }
  line.append(content.slice(from), text.from + from);
}

/** Parses a macro's arguments a second time. The calls that were found the first time are kept. */
export function reparse(source: Source, parts: Inline[]): Inline[] {
  if (!hasDelayedCall(parts)) return parts;
  const line = new Line(parts.find((part) => part.kind === "text")?.line);
  for (const part of parts) {
    if (part.kind === "text") appendText(source, line, part, ESCAPE);
    else line.embed(part);
  }
  return parseInline(source, line, 0);
}

/**
 * Splits a macro's text into the body that runs on each use and the `early` calls that run when it is
 * defined.
 */
export function readBody(source: Source, own: Line, parts: Inline[]): { body: Inline[]; early: Inline[] } {
  const line = new Line(own);
  const early: Inline[] = [];

  function append(part: Inline): void {
    if (part.kind === "text") {
      appendText(source, line, part, ESCAPE_OR_PARAMETER);
    } else if (
      "args" in part &&
      part.opening.line === own &&
      returnsArguments(part) &&
      dependsOnUse(part.args)
    ) {
      // The call would return its arguments to be parsed with the body, so delaying it gives the same result.
      appendText(source, line, part.opening, ESCAPE);
      for (const argument of part.args) append(argument);
      line.append(")", part.opening.from);
    } else {
      if (part.kind === "function" && dependsOnUse(part.args)) source.warn(part.span, earlyCall(part.name));
      line.embed({ kind: "captured", index: early.push(part) - 1, span: part.span });
    }
  }

  for (const part of parts) append(part);
  return { body: parseInline(source, line, 0), early };
}

function returnsArguments({ kind, name }: { kind: string; name: string }): boolean {
  return kind === "macro" || (kind === "function" && (name === "if" || name === "ifthen"));
}
