import type { Statement } from "../../ast.js";
import type { Parser } from "../parser.js";
import type { TagToken } from "../tokenize.js";

/** Reads a comment. Its `content` leaves out the slashes and stars at both ends. */
export function readComment(parser: Parser, token: TagToken): Statement {
  return parser.tag("comment", token, (reader) => {
    const { text } = reader;
    const { end } = reader.advance(text.length);
    return { content: { start: token.content.start, end: token.faulty ? end : text.lastIndexOf("*/") } };
  });
}
