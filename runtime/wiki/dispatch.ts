// This file calls a built-in function whose name is only known while rendering, as in {{ {{{case}}}:text }}.

import { chargeArgument } from "../limits/budget.js";
import { wikiAnchorEncode } from "./anchor.js";
import { planSwitch, wikiCases, wikiChoose, wikiSame } from "./compare.js";
import { wikiElement } from "./element.js";
import { wikiCondition, wikiExpr } from "./expr/evaluate.js";
import { wikiFormatNumber, wikiPlural } from "./formatnum.js";
import * as formatting from "./formatting.js";
import { type Argument, type ArgumentNames, argumentAt, type Frame } from "./frame.js";
import { MODIFIERS, SAFESUBST, wikiFunctionArgument } from "./head.js";
import { wikiHasError } from "./iferror.js";
import { LANGUAGE_WORDS, punctuationWord } from "./magic-words.js";
import { wikiCanTestExistence, wikiExists } from "./site.js";
import { findSiteFunction } from "./site-functions.js";
import * as strings from "./strings.js";
import { wikiTrim } from "./text.js";
import { wikiDateWord, wikiTime } from "./time/index.js";

type TextFunction = (first: string, ...rest: string[]) => string;

/** These functions need only their trimmed arguments. None takes more than four. */
export const TEXT_FUNCTIONS: ReadonlyMap<string, TextFunction> = /* @__PURE__ */ new Map<
  string,
  TextFunction
>([
  ["#len", strings.wikiLength],
  ["#pos", strings.wikiPosition],
  ["#rpos", strings.wikiLastPosition],
  ["#sub", strings.wikiSubstring],
  ["#count", strings.wikiCount],
  ["#replace", strings.wikiReplace],
  ["#explode", strings.wikiExplode],
  ["#urldecode", strings.wikiUrlDecode],
  ["lc", formatting.wikiLowercase],
  ["uc", formatting.wikiUppercase],
  ["lcfirst", formatting.wikiLowercaseFirst],
  ["ucfirst", formatting.wikiUppercaseFirst],
  ["padleft", formatting.wikiPadLeft],
  ["padright", formatting.wikiPadRight],
  ["urlencode", formatting.wikiUrlEncode],
  ["anchorencode", wikiAnchorEncode],
  ["grammar", formatting.wikiGrammar],
  ["formatnum", wikiFormatNumber],
]);

/** Returns the call's result, or undefined if the head names nothing that is built in. */
export function wikiDispatch(
  frame: Frame,
  head: string,
  names: ArgumentNames,
  values: Argument[],
  in2006?: boolean,
): string | undefined {
  const written = wikiTrim(head);
  const text = written.replace(MODIFIERS, "");
  const colon = text.indexOf(":");
  if (colon < 0) {
    const word = written.replace(SAFESUBST, "");
    if (names.length > 0) return undefined;
    const site = findSiteFunction("words", word);
    if (site) return site.run(frame, site.name);
    return punctuationWord(word) ?? LANGUAGE_WORDS.get(word) ?? wikiDateWord(frame, word);
  }
  const name = text.slice(0, colon).toLowerCase();
  const first = wikiTrim(text.slice(colon + 1));
  const at = (index: number) => wikiFunctionArgument(names, values, index);
  const all = (most: number) => names.slice(0, most).map((_, index) => at(index));
  const site = findSiteFunction("functions", text.slice(0, colon));
  if (site) return site.run(frame, site.name, first, ...all(2));
  switch (name) {
    case "#if":
      return at(first ? 0 : 1);
    case "#ifeq":
      return at(wikiSame(first, at(0)) ? 1 : 2);
    case "#iferror":
      return wikiHasError(first) ? at(0) : names.length > 1 ? at(1) : first;
    case "#ifexpr": {
      const outcome = wikiCondition(first, in2006);
      return typeof outcome === "string" ? outcome : at(outcome ? 0 : 1);
    }
    case "#ifexist":
      return wikiCanTestExistence(frame) ? at(wikiExists(frame, first) ? 0 : 1) : undefined;
    case "#tag":
      return wikiElement(frame, first, names, values);
    case "#expr":
      return wikiExpr(first, in2006);
    case "#switch":
      return choose(first, names, values);
    case "#time":
    case "#timel":
      return wikiTime(frame, first, at(0), name === "#timel" ? "1" : at(2));
    case "plural":
      return wikiPlural(first, all(Infinity));
    default:
      return TEXT_FUNCTIONS.get(name)?.(first, ...all(3));
  }
}

function choose(subject: string, names: ArgumentNames, values: Argument[]): string {
  const { results, bare } = planSwitch(names.map((name) => name !== undefined));
  const keys = results.map((_, index) => names[index] ?? argumentAt(values, index));
  const result = wikiChoose(wikiCases(keys, results, bare), subject);
  if (result < 0) return "";
  const index = result === bare ? names.length - 1 : results.lastIndexOf(result);
  return wikiTrim(chargeArgument(argumentAt(values, index)));
}
