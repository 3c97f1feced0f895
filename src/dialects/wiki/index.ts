import type { Dialect } from "../dialect.js";
import { lowerExpr } from "./expression.js";
import { Lowering } from "./lower.js";
import { preprocess } from "./preprocess.js";

function edition(in2006: boolean): Dialect {
  return {
    lowersByEscaping: true,
    outputsStrings: true,
    // A wiki turns every line end into LF when a page is saved.
    normalizesLineEnds: true,

    parse(source, settings) {
      const lowering = new Lowering(source, settings, in2006);
      return lowering.finish(lowering.content(preprocess(source)));
    },

    parseExpression(source, settings) {
      const lowering = new Lowering(source, settings, in2006);
      const span = { start: 0, end: source.text.length };
      return lowering.finish(lowerExpr(lowering.content(preprocess(source)), span, lowering));
    },
  };
}

/** This dialect follows MediaWiki 1.39 with ParserFunctions. */
export const wiki = edition(false);

/** This dialect differs from `wiki` only in having the expressions of 2006. */
export const wiki2006 = edition(true);
