// Lowering calls these runtime functions directly. Operators and text functions have their own tables.

import type { RuntimeFunction } from "../../ir/functions.js";
import { runtimeFunction } from "../shared/runtime.js";

/** A stateful function reads or changes the state of a render. */
const stateful = { pure: false };
const quick = { pure: false, cheap: true };

export const frame = runtimeFunction("wikiFrame", "any", quick);
export const argument = runtimeFunction("wikiArgument", "any", stateful);
export const argumentOr = runtimeFunction("wikiArgumentOr", "string", stateful);
export const parameter = runtimeFunction("wikiParameter", "string", stateful);
export const datum = runtimeFunction("wikiDatum", "any", quick);
export const required = runtimeFunction("required", "string", quick);

export const trim = runtimeFunction("wikiTrim", "string");
export const ownLine = runtimeFunction("wikiOwnLine", "string");

export const hideTag = runtimeFunction("wikiHideTag", "string", stateful);
export const showTags = runtimeFunction("wikiShowTags", "string", stateful);
export const printTag = runtimeFunction("wikiPrintTag", "string", stateful);
export const print = runtimeFunction("wikiPrint", "string", stateful);
export const printEscaped = runtimeFunction("wikiPrintEscaped", "any", { ...stateful, returnsArgument: 1 });

export const slots = runtimeFunction("wikiSlots", "any");
export const callFrame = runtimeFunction("wikiCall", "any", quick);
export const bareCallFrame = runtimeFunction("wikiBareCall", "any", quick);
export const loop = runtimeFunction("wikiLoop", "any", stateful);
export const title = runtimeFunction("wikiTitle", "any", stateful);
export const path = runtimeFunction("wikiPath", "string");
export const redLink = runtimeFunction("wikiRedLink", "string");
export const siteRedLink = runtimeFunction("wikiSiteRedLink", "string", stateful);
export const functionArgument = runtimeFunction("wikiFunctionArgument", "string", stateful);
export const verbatim = runtimeFunction("wikiVerbatim", "string", stateful);
export const dispatch = runtimeFunction("wikiDispatch", "any", stateful);
export const isSafePrefix = runtimeFunction("wikiIsSafePrefix", "boolean");

export const canTestExistence = runtimeFunction("wikiCanTestExistence", "boolean", quick);
export const exists = runtimeFunction("wikiExists", "boolean", stateful);
export const element = runtimeFunction("wikiElement", "string", stateful);

const SITE_FUNCTIONS = [
  runtimeFunction("wikiPageWord", "any", stateful),
  runtimeFunction("wikiSiteWord", "any", stateful),
  runtimeFunction("wikiNamespace", "any", stateful),
  runtimeFunction("wikiUrl", "any", stateful),
  runtimeFunction("wikiTitleParts", "any", stateful),
  runtimeFunction("wikiAbsolutePath", "any", stateful),
  runtimeFunction("wikiDefaultSort", "string", stateful),
  runtimeFunction("wikiDisplayTitle", "string", stateful),
];

export const siteFunction = (run: unknown) =>
  SITE_FUNCTIONS.find((callee) => callee.run === run) as RuntimeFunction;

export const same = runtimeFunction("wikiSame", "boolean");
export const cases = runtimeFunction("wikiCases", "any");
export const choose = runtimeFunction("wikiChoose", "number");
export const pick = runtimeFunction("wikiPick", "string", { cheap: true });
export const hasError = runtimeFunction("wikiHasError", "boolean");
export const plural = runtimeFunction("wikiPlural", "string");

export const expr = runtimeFunction("wikiExpr", "string");
export const condition = runtimeFunction("wikiCondition", "any");
export const number = runtimeFunction("wikiNumber", "number");
export const reread = runtimeFunction("wikiReread", "number", { cheap: true });
export const resultText = runtimeFunction("wikiResultText", "string", { cheap: true });

export const now = runtimeFunction("wikiNow", "any", quick);
export const moment = runtimeFunction("wikiMoment", "any", stateful);
export const timeError = runtimeFunction("wikiTimeError", "any", { cheap: true });
export const time = runtimeFunction("wikiTime", "string", stateful);
export const dateWord = runtimeFunction("wikiDateWord", "plain", quick);
