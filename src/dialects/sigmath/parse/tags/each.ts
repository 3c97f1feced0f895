import { givenTwice } from "../../../../diagnostics/catalogue/sigmath.js";
import type { Statement } from "../../ast.js";
import type { Parser } from "../parser.js";
import type { TagReader } from "../reader.js";
import type { TagToken } from "../tokenize.js";

/** Reads `{{#each items as @item, @key, @loop}} … {{#else}} … {{/each}}`. */
export function readEach(parser: Parser, opening: TagToken): Statement {
  return parser.block("each", opening, () => {
    const loop = parser.branch(opening, readHead, ["else"]);
    const otherwise = parser.eat("else");
    return [loop, ...(otherwise ? [parser.branch(otherwise)] : [])];
  });
}

function readHead(reader: TagReader) {
  const items = reader.expression();
  if (!reader.eatKeyword("as"))
    reader.unexpected('"as"', (reader.sees("|") && reader.advice()) || "Write {{#each $items as @item}}.");
  if (reader.sees("|"))
    reader.unexpected("a variable", "Write {{#each $items as @item, @index}}, without the bars.");
  const item = reader.binding("@item");
  const key = reader.eat(",") ? reader.binding("@key") : undefined;
  const loop = reader.eat(",") ? reader.binding("@loop") : undefined;
  const names = [item.name, key?.name, loop?.name];
  const repeated = names.find((name, index) => name && names.indexOf(name) < index);
  if (repeated) reader.report(reader.token.span, givenTwice(repeated));
  return { items, item, key, loop };
}
