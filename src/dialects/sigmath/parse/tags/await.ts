import type { Statement } from "../../ast.js";
import type { Parser } from "../parser.js";
import type { TagReader } from "../reader.js";
import type { TagToken } from "../tokenize.js";

/** Reads `{{#await promise as @value}} … {{#catch @error}} … {{/await}}`. */
export function readAwait(parser: Parser, opening: TagToken): Statement {
  return parser.block("await", opening, () => {
    const fulfilled = parser.branch(opening, readHead, ["catch"]);
    const rejected = parser.eat("catch");
    return [fulfilled, ...(rejected ? [parser.branch(rejected, readCatch)] : [])];
  });
}

function readHead(reader: TagReader) {
  const promise = reader.expression();
  return { promise, value: reader.eatKeyword("as") ? reader.binding("@value") : undefined };
}

function readCatch(reader: TagReader) {
  return { error: reader.done ? undefined : reader.binding("@error") };
}
