import type { Statement } from "../../ir/nodes.js";
import type { Dialect, Parsed } from "../dialect.js";
import { lowerBlock } from "./directives.js";
import { parseInline } from "./inline.js";
import { wholeLine } from "./line.js";
import { Lowering } from "./lower.js";
import { parsePage } from "./page.js";

function finish({ variables, macros }: Lowering, body: Statement[]): Parsed {
  macros.report();
  return { body: [...variables.prologue({ start: 0, end: 0 }), ...body], inputs: [...variables.inputs] };
}

/** This dialect is the Caucus Markup Language. */
export const cml: Dialect = {
  lowersByEscaping: true,
  parse(source, settings) {
    const lowering = new Lowering(source, settings);
    return finish(lowering, lowerBlock(lowering, parsePage(source)));
  },
  parseExpression(source, settings) {
    const lowering = new Lowering(source, settings);
    return finish(lowering, lowering.print(parseInline(source, wholeLine(source), 0)));
  },
};
