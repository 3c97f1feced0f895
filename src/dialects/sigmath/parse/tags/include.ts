import { givenTwice } from "../../../../diagnostics/catalogue/sigmath.js";
import type { Argument, Inclusion, Statement } from "../../ast.js";
import { readString } from "../expressions/literals.js";
import type { Parser } from "../parser.js";
import type { TagReader } from "../reader.js";
import type { TagToken } from "../tokenize.js";

/** Reads `{{> "path" name = value, …}}`. */
export function readInclude(parser: Parser, token: TagToken): Statement {
  return parser.tag("include", token, readInclusion);
}

export function readInclusion(reader: TagReader): Inclusion {
  const path = readString(reader) ?? reader.missing("a string in quotes");
  const args: Argument[] = [];
  const names = new Set<string>();
  while (!reader.done) {
    const key = reader.name("an argument such as name = $value");
    const { start } = key.span;
    if (names.has(key.name)) reader.report({ start, end: reader.at }, givenTwice(`the argument ${key.name}`));
    names.add(key.name);
    reader.expect("=");
    const value = reader.expression();
    args.push({ kind: "argument", span: reader.spanFrom(start), key, value });
    if (!reader.done && !reader.expect(",")) break;
  }
  return { path, args };
}
