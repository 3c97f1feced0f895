// The manual's style, as the space that belongs between two tokens.

import type { Tag } from "../ast.js";
import type { Token } from "./tokens.js";

const OPENING = new Set(["(", "["]);
const CLOSING = new Set([")", "]", ",", ":", ";"]);

/** The punctuation of these nodes follows their first operand directly: `$a.b`, `$a[0]` and `f(1)`. */
const POSTFIX = new Set(["member", "index", "call"]);
/** The operand of these nodes follows their punctuation directly: `.name`, `!$a` and `...$a`. */
const PREFIX = new Set(["member", "unary", "spread"]);

export function spaceBetween(left: Token, right: Token, tag: Tag): string {
  return needsSpace(left, right, tag) ? " " : "";
}

function needsSpace(left: Token, right: Token, tag: Tag): boolean {
  const startsWithValue = tag.kind === "print" || tag.kind === "assign";
  if (left.kind === "start") return startsWithValue;
  if (right.kind === "end") {
    const endsWithMark = tag.kind === "comment" || left.text === "/";
    return startsWithValue || left.text.endsWith("}") || (tag.trimsAfter && !endsWithMark);
  }
  // Without the space, `1 .5` would become another number, and `- -1` would look like a decrement.
  if ((left.kind === "number" && right.text === ".") || (left.text === "-" && right.text === "-"))
    return true;
  if (OPENING.has(left.text) || CLOSING.has(right.text) || (left.text === "{" && right.text === "}"))
    return false;
  return !PREFIX.has(left.kind) && !POSTFIX.has(right.kind);
}
