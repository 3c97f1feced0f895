import { dateWord } from "../../../runtime/wiki/magic-words.js";
import { splitTimeFormat } from "../../../runtime/wiki/time/format.js";
import { MAX_FORMAT_LENGTH } from "../../../runtime/wiki/time/index.js";
import { unsupportedLanguage } from "../../diagnostics/catalogue/wiki.js";
import type { Span } from "../../diagnostics/problem.js";
import * as ir from "../../ir/build.js";
import type { Expression } from "../../ir/nodes.js";
import { compileDateFormat, isCompilable } from "../shared/date-format.js";
import { type Content, constantText, NON_BLANK, UNKNOWN } from "./content.js";
import type { FunctionCall } from "./functions.js";
import type { Lowering } from "./lower.js";
import * as runtime from "./runtime.js";

export function lowerTime(call: FunctionCall, local: Expression): Content {
  const { lowering, span } = call;
  const format = call.value(0);
  const date = [call.value(1), local];
  const language = constantText(call.content(2));
  if (language && !/^en(?:$|-)/i.test(language)) lowering.warn(span, unsupportedLanguage(language));

  const text = format.kind === "literal" ? (format.value as string) : undefined;
  const parts = text !== undefined && text.length <= MAX_FORMAT_LENGTH ? splitTimeFormat(text) : undefined;
  if (!parts || !isCompilable(parts)) {
    return [
      {
        kind: "value",
        value: ir.call(runtime.time, [lowering.frame, format, ...date], span),
        span,
        edges: UNKNOWN,
      },
    ];
  }
  lowering.source.count(span, parts.length);
  const moment = lowering.variable("time");
  const error = ir.call(runtime.timeError, [
    ir.assign(moment, ir.call(runtime.moment, [lowering.frame, ...date], span)),
  ]);
  const value = ir.logical("??", error, compileDateFormat(parts, ir.read(moment)));
  const isNonBlank = typeof parts[0] === "function" && typeof parts.at(-1) === "function";
  return [{ kind: "value", value, span, tagless: true, edges: isNonBlank ? NON_BLANK : UNKNOWN }];
}

export function lowerDateWord(word: string, span: Span, lowering: Lowering): Content {
  const { parts, local } = dateWord(word) as NonNullable<ReturnType<typeof dateWord>>;
  const piece = (value: Expression): Content => [
    { kind: "value", value, span, tagless: true, edges: NON_BLANK },
  ];
  if (!isCompilable(parts)) return piece(ir.call(runtime.dateWord, [lowering.frame, ir.literal(word)], span));
  const now = ir.call(runtime.now, [lowering.frame, ...(local ? [ir.literal(true)] : [])], span);
  if (parts.length === 1) return piece(compileDateFormat(parts, now));
  lowering.source.count(span, parts.length);
  const moment = lowering.variable("time");
  return piece(ir.sequence([ir.assign(moment, now), compileDateFormat(parts, ir.read(moment))]));
}
