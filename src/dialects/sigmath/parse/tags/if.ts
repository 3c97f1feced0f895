import type { Branch, Expression, Statement } from "../../ast.js";
import { spaceEnd } from "../characters.js";
import type { Parser } from "../parser.js";
import type { TagReader } from "../reader.js";
import type { TagToken } from "../tokenize.js";

/** Reads `{{#if test}} … {{#else if test}} … {{#else}} … {{/if}}`. */
export function readIf(parser: Parser, opening: TagToken): Statement {
  return parser.block("if", opening, () => {
    const first = parser.branch(opening, readTest, ["else"]);
    const rest: Branch<{ test?: Expression }>[] = [];
    for (let token = parser.eat("else"); token; token = parser.eat("else")) {
      const isLast = spaceEnd(parser.state.text, token.content.start) >= token.content.end;
      rest.push(isLast ? parser.branch(token, () => ({})) : parser.branch(token, readElseIf, ["else"]));
      if (isLast) break;
    }
    return [first, ...rest];
  });
}

function readTest(reader: TagReader) {
  return { test: reader.expression() };
}

function readElseIf(reader: TagReader) {
  if (!reader.eatKeyword("if")) reader.unexpected('"if" or the end of the tag');
  return readTest(reader);
}
