export { hbsEach, hbsInner, hbsIsTrue, hbsNext, hbsSection, hbsWith } from "./blocks.js";
export { hbsWithoutFunction } from "./functions.js";
export * from "./helpers.js";
export * from "./lookup.js";
export {
  hbsCallee,
  hbsDefine,
  hbsFallback,
  hbsFind,
  hbsForeign,
  hbsIndent,
  hbsSetBlock,
} from "./partials.js";
export * from "./print.js";
export { hbsData, hbsEnter, hbsFields, hbsThis } from "./scope.js";
