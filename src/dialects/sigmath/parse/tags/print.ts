import type { Statement } from "../../ast.js";
import type { Parser } from "../parser.js";
import type { TagToken } from "../tokenize.js";

/** Reads `{{ value }}`. */
export function readPrint(parser: Parser, token: TagToken): Statement {
  return parser.tag("print", token, (reader) => ({ value: reader.expression() }));
}
