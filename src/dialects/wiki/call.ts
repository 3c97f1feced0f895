// This file decides whether a call is a magic word, a function or a transclusion, or leaves that to the
// render.

import { MODIFIERS, SAFESUBST, SUBST, wikiTitle } from "../../../runtime/wiki/head.js";
import { dateWord, punctuationWord } from "../../../runtime/wiki/magic-words.js";
import { trimStart, wikiTrim } from "../../../runtime/wiki/text.js";
import { pastedCharacter } from "../../diagnostics/catalogue/general.js";
import { needsHost, unknownParserFunction } from "../../diagnostics/catalogue/wiki.js";
import type { Braces } from "./ast.js";
import { type Content, constant, constantText, drop, leadingText, onOwnLine } from "./content.js";
import { FUNCTIONS, FunctionCall } from "./functions.js";
import { callHost, findHost, needsWiki } from "./host.js";
import type { Lowering } from "./lower.js";
import { lowerSubstitutable } from "./subst.js";
import { lowerDateWord } from "./time.js";
import { pathPattern, transclude, transcludeComputed, verbatim } from "./transclude.js";

const BUILT_IN_STARTS = ["!", "=", "current", "local", "subst:", "safesubst:", "msg:", "raw:"];

export function lowerCall(call: Braces, lowering: Lowering): Content {
  const result = lowerSubstitutable(call, lowering, resolve) ?? resolve(call, lowering);
  return lowering.source.text[call.span.start - 1] === "\n" ? result : onOwnLine(result);
}

/** The first `skipped` nodes of the head are known not to change what the call names. */
function resolve(call: Braces, lowering: Lowering, skipped = 0): Content {
  const { span } = call;
  const head = lowering.content(call.head.slice(skipped));
  const written = (): Content => lowering.content(call.head.slice(0, skipped)).concat(head);
  const lead = leadingText(head);
  if (SUBST.test(trimStart(lead))) return verbatim(written(), call, lowering);

  const whole = constantText(head);
  if (whole !== undefined && call.parts.length === 0) {
    const word = lowerWord(wikiTrim(whole).replace(SAFESUBST, ""), call, lowering);
    if (word) return word;
  }

  const start = trimStart(lead).replace(MODIFIERS, "");
  const colon = start.indexOf(":");
  if (colon >= 0) {
    const name = start.slice(0, colon);
    const invocation = new FunctionCall(drop(head, lead.length - start.length + colon + 1), call, lowering);
    const host = findHost(name, lowering, FUNCTIONS.has(name.toLowerCase()));
    if (host) return callHost(host, invocation.values(), span, lowering);
    const lower = FUNCTIONS.get(name.toLowerCase());
    if (lower) return lower(invocation);
    warnOfUnknown(name, call, lowering);
  }

  if (whole === undefined) {
    const mayBeBuiltIn = colon < 0 && mayBeginBuiltIn(start.toLowerCase());
    if (mayBeBuiltIn || !start.startsWith("#")) {
      return transcludeComputed(written(), pathPattern(head), mayBeBuiltIn, call, lowering);
    }
  }
  const title = whole === undefined ? undefined : wikiTitle(whole);
  return title === undefined ? verbatim(written(), call, lowering) : transclude(title, call, lowering);
}

function lowerWord(word: string, { span }: Braces, lowering: Lowering): Content | undefined {
  const host = lowering.settings.hosts.get(word);
  if (host) return callHost(host, [], span, lowering);
  const punctuation = punctuationWord(word);
  if (punctuation) return constant(punctuation, span, true);
  if (dateWord(word)) return lowerDateWord(word, span, lowering);
  if (needsWiki(word)) lowering.warn(span, needsHost(word));
  return undefined;
}

function mayBeginBuiltIn(start: string): boolean {
  return (
    BUILT_IN_STARTS.some((known) => known.startsWith(start) || start.startsWith(known)) ||
    [...FUNCTIONS.keys()].some((known) => known.startsWith(start))
  );
}

function warnOfUnknown(name: string, { span }: Braces, lowering: Lowering): void {
  const bare = name.replace(/[^!-~]/g, "");
  const pasted = FUNCTIONS.has(bare.toLowerCase()) ? pastedCharacter(name.replace(/[ -~]/g, "")) : undefined;
  if (pasted) lowering.warn(span, pasted);
  else if (needsWiki(`${name}:`)) lowering.warn(span, needsHost(name));
  else if (name.startsWith("#")) lowering.warn(span, unknownParserFunction(name, FUNCTIONS.keys()));
}
