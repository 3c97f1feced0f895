import { givenTwice } from "../../../../diagnostics/catalogue/sigmath.js";
import type { Statement } from "../../ast.js";
import type { Parser } from "../parser.js";
import type { TagToken } from "../tokenize.js";
import { readInclusion } from "./include.js";
import { slotNameEnd } from "./slot.js";

/** Reads `{{#layout "path" name = value}} … {{/layout}}`, whose body may hold fills. */
export function readLayout(parser: Parser, opening: TagToken): Statement {
  const filled = new Set<string>();
  const readChild = (token: TagToken) =>
    token.name === "fill" ? readFill(parser, token, filled) : undefined;
  return parser.block("layout", opening, () => [parser.branch(opening, readInclusion, [], readChild)]);
}

/** Reads `{{#fill name}} … {{/fill}}`. */
function readFill(parser: Parser, opening: TagToken, filled: Set<string>): Statement {
  return parser.block("fill", opening, () => [
    parser.branch(opening, (reader) => {
      const slot = reader.name("a slot's name", slotNameEnd(reader));
      if (reader.done && !reader.faulty) {
        if (filled.has(slot.name)) parser.state.report(opening.span, givenTwice(`the fill ${slot.name}`));
        filled.add(slot.name);
      }
      return { slot };
    }),
  ]);
}
