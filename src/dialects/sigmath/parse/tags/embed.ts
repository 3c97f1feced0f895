import type { Missing, Statement, StringLiteral } from "../../ast.js";
import { readString } from "../expressions/literals.js";
import type { Parser } from "../parser.js";
import type { TagReader } from "../reader.js";
import type { TagToken } from "../tokenize.js";

/** Reads `{{#embed "path"}}`. */
export function readEmbed(parser: Parser, token: TagToken): Statement {
  return parser.tag("embed", token, (reader) => ({ path: readFileName(reader) }));
}

/** Reads the name of a file that must be known while compiling. */
export function readFileName(reader: TagReader): StringLiteral | Missing {
  const expected = "a file's name in quotes";
  const hint = "The file is read while compiling, so its name cannot be computed.";
  if (reader.sees('""') || reader.sees("''")) return reader.missing(expected);
  const path = readString(reader) ?? reader.missing(expected, reader.done ? undefined : hint);
  if (reader.sees("+")) reader.unexpected("the end of the tag", hint);
  return path;
}
