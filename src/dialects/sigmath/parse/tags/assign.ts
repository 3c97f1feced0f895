import type { Statement } from "../../ast.js";
import type { Parser } from "../parser.js";
import type { TagToken } from "../tokenize.js";

/** Reads `{{ @name = value }}`. */
export function readAssign(parser: Parser, token: TagToken): Statement {
  return parser.tag("assign", token, (reader) => {
    const target = reader.variable("a variable");
    reader.expect("=");
    return { target, value: reader.expression() };
  });
}
