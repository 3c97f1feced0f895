import type { Statement } from "../../ast.js";
import type { Parser } from "../parser.js";
import type { TagToken } from "../tokenize.js";

/** Reads `{{#capture @name}} … {{/capture}}`. */
export function readCapture(parser: Parser, opening: TagToken): Statement {
  return parser.block("capture", opening, () => [
    parser.branch(opening, (reader) => ({ target: reader.binding("@note") })),
  ]);
}
