import { misplaced } from "../../../../diagnostics/catalogue/general.js";
import type { Name, Statement, UsedName } from "../../ast.js";
import type { Parser } from "../parser.js";
import type { TagReader } from "../reader.js";
import type { TagToken } from "../tokenize.js";
import { readFileName } from "./embed.js";
import { slotNameEnd } from "./slot.js";

/** Reads `{{#define name}} … {{/define}}`. */
export function readDefine(parser: Parser, opening: TagToken): Statement {
  const { state } = parser;
  // The depth counts this block too.
  if (state.depth > 1) state.report(opening.span, misplaced("#define", "at a file's top level, in no block"));
  const readHead = (reader: TagReader) => {
    const part = readComponentName(reader);
    if (!reader.done)
      reader.unexpected(
        "the end of the tag",
        "A component lists no parameters. It reads an argument as $name.",
      );
    return { part };
  };
  return parser.block("define", opening, () => [parser.branch(opening, readHead)]);
}

/** Reads `{{#use name, other as alias from "path"}}`. */
export function readUse(parser: Parser, token: TagToken): Statement {
  return parser.tag("use", token, (reader) => {
    const hint = 'Write {{#use input, select from "./forms.sigil"}}.';
    const names: UsedName[] = [];
    do {
      const part = readComponentName(reader, hint);
      const alias = reader.eatKeyword("as") ? readComponentName(reader) : undefined;
      names.push({ kind: "used", span: reader.spanFrom(part.span.start), part, alias });
      reader.state.count(reader.at);
    } while (reader.eat(","));
    if (!reader.eatKeyword("from")) reader.unexpected('"," or "from"', hint);
    return { names, path: readFileName(reader) };
  });
}

/** Like a slot's name, it may hold hyphens. */
export function readComponentName(reader: TagReader, hint = "It stands without quotes."): Name {
  if (!reader.peekWord()) reader.unexpected("a component's name", hint);
  return reader.name("a component's name", slotNameEnd(reader));
}
