export { wikiAnchorEncode } from "./anchor.js";
export { wikiCases, wikiChoose, wikiPick, wikiSame } from "./compare.js";
export { wikiDispatch } from "./dispatch.js";
export { wikiElement } from "./element.js";
export * from "./expr/arithmetic.js";
export { wikiCondition, wikiExpr } from "./expr/evaluate.js";
export * from "./formatnum.js";
export {
  wikiGrammar,
  wikiLowercase,
  wikiLowercaseFirst,
  wikiPadLeft,
  wikiPadRight,
  wikiUppercase,
  wikiUppercaseFirst,
  wikiUrlEncode,
} from "./formatting.js";
export {
  wikiArgument,
  wikiArgumentOr,
  wikiBareCall,
  wikiCall,
  wikiDatum,
  wikiFrame,
  wikiLoop,
  wikiParameter,
  wikiSlots,
} from "./frame.js";
export { wikiFunctionArgument, wikiIsSafePrefix, wikiVerbatim } from "./head.js";
export * from "./iferror.js";
export { wikiNamespace, wikiPageWord } from "./page-names.js";
export { wikiDefaultSort, wikiDisplayTitle } from "./page-properties.js";
export { wikiCanTestExistence, wikiExists, wikiSiteWord } from "./site.js";
export {
  wikiCount,
  wikiExplode,
  wikiLastPosition,
  wikiLength,
  wikiPosition,
  wikiReplace,
  wikiSubstring,
  wikiUrlDecode,
} from "./strings.js";
export { wikiAbsolutePath, wikiTitleParts } from "./subpages.js";
export { wikiHideTag, wikiPrint, wikiPrintEscaped, wikiPrintTag, wikiShowTags } from "./tags.js";
export { wikiOwnLine, wikiTrim } from "./text.js";
export { wikiDateWord, wikiMoment, wikiNow, wikiTime, wikiTimeError } from "./time/index.js";
export { wikiPath, wikiRedLink, wikiSiteRedLink, wikiTitle } from "./transclusion.js";
export { wikiUrl } from "./urls.js";
