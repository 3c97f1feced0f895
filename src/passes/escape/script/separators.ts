// JSON cannot stand everywhere as it is: `5.toFixed()`, `-5 ** 2`, `5in a` and `() => {"a":1}` are errors.

import type { Context } from "../escapers.js";
import { beforeValue, type Script } from "./index.js";
import type { Lexer } from "./lexer.js";
import { endsInOperand } from "./syntax.js";

const COMMENT = /\/\*.*?\*\/|\/\/[^\n\r]*/gs;
/** Matches a property access. `.5` and `.e3` are not one, because they continue a number. */
const PROPERTY = /^\.(?!e[+-]?\d)\s*[a-z_$#\\\x80-\uffff]/i;
/** Matches the other operators that bind more tightly than a minus sign. */
const TIGHT = /^(?:\?\.(?!\d)|\[|\*\*)/;

/** Says what part a value would play in its statement. */
type Role =
  | "within"
  /** The value starts a statement, which another may precede. */
  | "first"
  /** The value starts the body of an arrow function, a condition, a loop or a label. */
  | "body"
  /** The value starts a statement, and only a line end separates it from the one before. */
  | "unseparated";

function roleOf(lexer: Lexer, isAccessed: boolean): Role {
  const { previous, newline, binds, brackets, outline, module } = lexer;
  if (previous === "arrow" || previous === "header") return "body";
  if ((brackets.at(-1) ?? "{") !== "{") return "within";
  if (previous === "boundary") return "first";
  // Most colons are in objects, so the parser is only asked where a statement would make sense.
  if (previous === "colon") return isAccessed && outline.allows("if (0)", module) ? "body" : "within";
  if (previous === "brace") return endsInOperand(lexer) === false ? "first" : "unseparated";
  return newline && !binds && (previous === "operand" || previous === "binding") ? "unseparated" : "within";
}

/**
 * Returns the contexts that keep a value apart from the code around it, in any of `scripts` and before any of
 * `following`. Their escapers change only the values that need it.
 */
export function separators(scripts: Script[], following: string[]): Context[] {
  const next = following.map((text) => text.replace(COMMENT, " "));
  const precedes = (pattern: RegExp) => next.some((text) => pattern.test(text));
  const isAccessed = next.some((text) => PROPERTY.test(text.trimStart()) || TIGHT.test(text.trimStart()));
  const roles = scripts.map((script) => roleOf(beforeValue(script), isAccessed));
  const contexts: Context[] = [];
  if (!roles.includes("within")) contexts.push("groupedObject");
  if (isAccessed) contexts.push("groupedNegative");
  if (precedes(PROPERTY)) contexts.push("groupedInteger");
  if (precedes(/^in(?:stanceof)?\b/)) contexts.push("beforeWord");
  const allowsSemicolon = roles.every((role) => role === "first" || role === "unseparated");
  if (allowsSemicolon && roles.includes("unseparated")) contexts.push("newStatement");
  return contexts;
}
