import { invalidDataType } from "../../../../diagnostics/catalogue/types.js";
import type { Statement } from "../../ast.js";
import { isSpace } from "../characters.js";
import type { Parser } from "../parser.js";
import type { TagToken } from "../tokenize.js";
import { scanType } from "../type-text.js";

/** Reads `{{#data type}}`. */
export function readData(parser: Parser, token: TagToken): Statement {
  return parser.tag("data", token, (reader) => {
    const { text, at } = reader;
    const { end, lacks } = scanType(text.slice(at));
    const stop = { start: at + end, end: Math.min(at + end + 1, text.length) };
    if (reader.done) reader.report(token.span, invalidDataType("it is missing"));
    else if (lacks) reader.report(stop, invalidDataType(`it lacks a closing ${lacks}`));
    else if (stop.start < stop.end)
      reader.report(stop, invalidDataType(`it has a stray ${text[stop.start]}`));

    let last = text.length;
    while (last > at && isSpace(text[last - 1])) last--;
    return { type: { kind: "type" as const, span: reader.advance(last) } };
  });
}
