import { splitDateFormat } from "../../../../runtime/date/format.js";
import type { Span } from "../../../diagnostics/problem.js";
import type { Source } from "../../../diagnostics/source.js";
import { call, context, literal } from "../../../ir/build.js";
import { toText } from "../../../ir/common.js";
import { runtimeFunction } from "../../../ir/functions.js";
import type { Expression } from "../../../ir/nodes.js";
import { compileDateFormat } from "../../shared/date-format.js";

// The first two are impure because they read the clock.
const currentMoment = runtimeFunction("currentMoment", "any", { pure: false, takes: ["any", "number"] });
const toMoment = runtimeFunction("toMoment", "any", { pure: false, takes: ["any", "time", "number"] });
const formatDate = runtimeFunction("formatDate", "string", { takes: ["string", "any"] });

/** A longer format is interpreted while rendering, because a call for each letter would make too much code. */
const MAX_COMPILED_FORMAT = 200;

/** Lowers `date(format, time?, offset?)`. */
export function lowerDate(args: Expression[], span: Span, source: Source): Expression {
  const [format = literal(""), time = literal("now"), ...offset] = args;
  const moment =
    time.kind === "literal" && time.value === "now"
      ? call(currentMoment, [context, ...offset], span)
      : call(toMoment, [context, time, ...offset], span);
  const known = format.kind === "literal" ? format.value : undefined;
  if (typeof known !== "string" || known.length > MAX_COMPILED_FORMAT) {
    return call(formatDate, [call(toText, [format], span), moment], span);
  }
  const parts = splitDateFormat(known);
  source.count(span, parts.length);
  return compileDateFormat(parts, moment);
}
