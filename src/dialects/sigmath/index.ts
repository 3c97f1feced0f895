import type { Dialect } from "../dialect.js";
import { format } from "./format/index.js";
import { lower } from "./lower/index.js";
import { parse, parseExpression } from "./parse/index.js";

export const sigmath: Dialect = {
  escapesByFilename: true,
  includesOtherDialects: true,
  recovers: true,
  format,

  parse(source, settings) {
    return lower(parse(source.text), source, settings);
  },

  parseExpression(source, settings) {
    return lower(parseExpression(source.text), source, settings);
  },
};
