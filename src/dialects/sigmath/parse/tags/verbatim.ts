import type { Statement } from "../../ast.js";
import type { Parser } from "../parser.js";
import type { TagToken } from "../tokenize.js";

/** Reads `{{#verbatim}} … {{/verbatim}}`. The tokenizer has already made one text of its body. */
export function readVerbatim(parser: Parser, opening: TagToken): Statement {
  return parser.block("verbatim", opening, () => [parser.branch(opening)]);
}
