import type { Dialect } from "../dialect.js";
import { lower } from "./lower.js";
import { parseParts } from "./parse.js";
import { TermReader } from "./terms.js";

export const sigmath: Dialect = {
  escapesByFilename: true,
  includesOtherDialects: true,

  parse(source, settings) {
    return { body: lower(parseParts(source), source, settings) };
  },

  parseExpression(source, settings) {
    const reader = new TermReader(source);
    const value = reader.term();
    reader.finish();
    return { body: lower([{ kind: "print", value, span: value.span }], source, settings) };
  },
};
