import { givenTwice } from "../../../../diagnostics/catalogue/sigmath.js";
import type { Entry, Expression, Inclusion, Statement } from "../../ast.js";
import { spaceEnd } from "../characters.js";
import { readEntry } from "../expressions/object.js";
import type { Parser } from "../parser.js";
import type { TagReader } from "../reader.js";
import type { TagToken } from "../tokenize.js";
import { readComponentName } from "./define.js";

/** These two match how other engines name a partial and call a macro. */
const UNQUOTED_FILE = /[\w-]*[./]\w|\.{1,2}\//y;
const BRACKETED_ARGUMENTS = /\w[\w-]*\s*\(\s*\w+\s*=(?![=>])/y;

/** Reads `{{> "path" name = value, $name, ...value}}`. */
export function readInclude(parser: Parser, token: TagToken): Statement {
  return parser.tag("include", token, readInclusion);
}

export function readInclusion(reader: TagReader): Inclusion {
  const path = readPath(reader);
  const args: Entry[] = [];
  const names = new Set<string>();
  while (!reader.done) {
    const argument = readEntry(reader, "=");
    args.push(argument);
    // A name that is written out twice is a slip, unless a spread between the two may have replaced the first.
    if (argument.kind === "spread") names.clear();
    if (argument.kind === "argument" && argument.key.kind === "name") {
      const { name, span } = argument.key;
      if (names.has(name)) reader.report(span, givenTwice(`the argument ${name}`));
      names.add(name);
    }
    if (!reader.done && !reader.expect(",")) break;
  }
  return { path, args };
}

/** A word is a component's name, unless it starts a call that computes a file's name. */
function readPath(reader: TagReader): Expression {
  if (reader.peek(UNQUOTED_FILE))
    return reader.missing("a string in quotes", 'A file\'s name stands in quotes, as in "./card.sigil".');
  if (reader.peek(BRACKETED_ARGUMENTS)) {
    const name = readComponentName(reader);
    reader.unexpected("an argument", `Arguments stand without brackets: ${name.name} text = $value.`);
    return name;
  }
  const word = reader.peekWord();
  const next = reader.text[spaceEnd(reader.text, reader.at + word.length)];
  if (word && next !== "(") return readComponentName(reader);
  if (word || reader.peek(/["'$@(]/y)) return reader.expression();
  return reader.missing("a string in quotes, or a component's name");
}
