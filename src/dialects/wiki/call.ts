// This file decides whether a call is a magic word, a function or a transclusion, or leaves that to the
// render.

import { SAFESUBST, SUBST } from "../../../runtime/wiki/head.js";
import { dateWord, LANGUAGE_WORDS, punctuationWord } from "../../../runtime/wiki/magic-words.js";
import { findSiteFunction, siteTable } from "../../../runtime/wiki/site-functions.js";
import { trimEnd, trimStart, wikiTrim } from "../../../runtime/wiki/text.js";
import { pastedCharacter } from "../../diagnostics/catalogue/general.js";
import { needsHost, unknownParserFunction } from "../../diagnostics/catalogue/wiki.js";
import type { Problem } from "../../diagnostics/problem.js";
import * as ir from "../../ir/build.js";
import type { Braces } from "./ast.js";
import { type Content, constant, constantText, drop, leadingText, onOwnLine } from "./content.js";
import { FUNCTIONS, FunctionCall } from "./functions.js";
import { callHost, findHost, needsWiki } from "./host.js";
import type { Lowering } from "./lower.js";
import * as runtime from "./runtime.js";
import { lowerSiteFunction, lowerSiteWord } from "./site.js";
import { lowerSubstitutable } from "./subst.js";
import { lowerDateWord } from "./time.js";
import { type Head, nameStart, transclude, transcludeUnless, verbatim } from "./transclude.js";

const BUILT_IN_STARTS = ["!", "=", "current", "local", "subst:", "safesubst:", "msg:", "raw:"];

export function lowerCall(call: Braces, lowering: Lowering): Content {
  const result = lowerSubstitutable(call, lowering, resolve) ?? resolve(call, lowering);
  return lowering.source.text[call.span.start - 1] === "\n" ? result : onOwnLine(result);
}

/** The first `skipped` nodes of the head are known not to change what the call names. */
function resolve(call: Braces, lowering: Lowering, skipped = 0): Content {
  const { span } = call;
  const naming = lowering.content(call.head.slice(skipped));
  const head: Head = {
    naming,
    whole: (rest = naming) => lowering.content(call.head.slice(0, skipped)).concat(rest),
  };
  const lead = leadingText(naming);
  if (SUBST.test(trimStart(lead))) return verbatim(head.whole(), call, lowering);

  const whole = constantText(naming);
  if (whole !== undefined && call.parts.length === 0) {
    const word = lowerWord(wikiTrim(whole).replace(SAFESUBST, ""), head, call, lowering);
    if (word) return word;
  }

  const start = nameStart(naming);
  const colon = start.indexOf(":");
  if (colon >= 0) {
    const name = start.slice(0, colon);
    const first = drop(naming, lead.length - start.length + colon + 1);
    const invocation = new FunctionCall(head, first, call, lowering);
    const lower = FUNCTIONS.get(name.toLowerCase());
    const site = lower ? undefined : findSiteFunction("functions", name);
    const host = findHost(name, lowering, (lower ?? site) !== undefined);
    if (host) return callHost(host, invocation.values(), span, lowering);
    if (lower) return lower(invocation);
    if (site) return lowerSiteFunction(site.name, site.run, invocation);
    const { nameProblems } = lowering;
    const problem = nameProblems.get(name) ?? unknownNameProblem(name);
    if (problem) {
      nameProblems.set(name, problem);
      lowering.warn(span, problem);
    }
  }

  if (whole !== undefined || colon >= 0 || !mayBeginBuiltIn(start)) return transclude(head, call, lowering);
  return transcludeUnless(head, call, lowering, (text, { names, values }) =>
    ir.call(runtime.dispatch, [lowering.frame, text, names, values, ...lowering.editionArguments], span),
  );
}

function lowerWord(word: string, head: Head, call: Braces, lowering: Lowering): Content | undefined {
  const { span } = call;
  const { hosts } = lowering.settings;
  const site = findSiteFunction("words", word);
  const host = hosts.get(word) ?? (site && hosts.get(word.toUpperCase()));
  if (host) return callHost(host, [], span, lowering);
  const text = punctuationWord(word) ?? LANGUAGE_WORDS.get(word);
  if (text) return constant(text, span, true);
  if (dateWord(word)) return lowerDateWord(word, span, lowering);
  if (site) return lowerSiteWord(site.name, site.run, head, call, lowering);
  if (needsWiki(word)) lowering.warn(span, needsHost(word));
  return undefined;
}

export function functionNames(): string[] {
  return [...FUNCTIONS.keys(), ...siteTable("functions").keys()];
}

/** A built-in name in lower case may be written in any case. */
function mayBeginBuiltIn(written: string): boolean {
  const start = trimEnd(written);
  const lower = start.toLowerCase();
  const names = [
    ...BUILT_IN_STARTS,
    ...LANGUAGE_WORDS.keys(),
    ...siteTable("words").keys(),
    ...functionNames(),
  ];
  return (
    BUILT_IN_STARTS.some((known) => lower.startsWith(known)) ||
    names.some((known) => known.startsWith(start) || known.startsWith(lower))
  );
}

/** Says what is wrong with a call that has this name before its colon, if anything is. */
function unknownNameProblem(name: string): Problem | undefined {
  const bare = name.replace(/[^!-~]/g, "");
  const isPasted = bare !== name && functionNames().includes(bare.toLowerCase());
  const pasted = isPasted ? pastedCharacter(name.replace(/[ -~]/g, "")) : undefined;
  if (pasted) return pasted;
  if (needsWiki(`${name}:`)) return needsHost(name);
  return name.startsWith("#") ? unknownParserFunction(name, functionNames()) : undefined;
}
