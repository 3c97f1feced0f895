import type { Dialect } from "../dialect.js";
import { lower } from "./lower/index.js";
import { parse, parseExpression } from "./parse/index.js";

export const sigmath: Dialect = {
  escapesByFilename: true,
  includesOtherDialects: true,
  recovers: true,

  parse(source, settings) {
    return { body: lower(parse(source.text), source, settings) };
  },

  parseExpression(source, settings) {
    return { body: lower(parseExpression(source.text), source, settings) };
  },
};
