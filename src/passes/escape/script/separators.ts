// JSON is not an operand everywhere: `5.toFixed()`, `-5 ** 2`, `5in a` and `() => {"a":1}` are errors.

import type { Context } from "../escapers.js";
import { beforeValue, type Script } from "./index.js";
import type { Lexer } from "./lexer.js";
import { endsInOperand } from "./syntax.js";

const COMMENT = /\/\*.*?\*\/|\/\/[^\n\r]*/gs;
/** After a number, `.5` and `.e3` go on with it. */
const PROPERTY = /^\.(?!e[+-]?\d)\s*[a-z_$#\\\x80-\uffff]/i;
/** The other operators that bind more tightly than a minus sign. */
const TIGHT = /^(?:\?\.(?!\d)|\[|\*\*)/;

/** Where a value would stand in its statement. */
type Position =
  | "within"
  /** It starts a statement that another may precede. */
  | "first"
  /** It starts the body of an arrow function, a condition, a loop or a label. */
  | "body"
  /** It starts a statement, and only a line end says that the one before has ended. */
  | "unseparated";

function positionOf(lexer: Lexer, isAccessed: boolean): Position {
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
 * What keeps a value apart from the code around it, in any of `scripts` and before any of `following`.
 * Each changes only the values that need it.
 */
export function separators(scripts: Script[], following: string[]): Context[] {
  const next = following.map((text) => text.replace(COMMENT, " "));
  const precedes = (pattern: RegExp) => next.some((text) => pattern.test(text));
  const isAccessed = next.some((text) => PROPERTY.test(text.trimStart()) || TIGHT.test(text.trimStart()));
  const positions = scripts.map((script) => positionOf(beforeValue(script), isAccessed));
  const contexts: Context[] = [];
  if (!positions.includes("within")) contexts.push("groupedObject");
  if (isAccessed) contexts.push("groupedNegative");
  if (precedes(PROPERTY)) contexts.push("groupedInteger");
  if (precedes(/^in(?:stanceof)?\b/)) contexts.push("beforeWord");
  const allowsSemicolon = positions.every((position) => position === "first" || position === "unseparated");
  if (allowsSemicolon && positions.includes("unseparated")) contexts.push("newStatement");
  return contexts;
}
