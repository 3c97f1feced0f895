export * from "./csv.js";
export * from "./html.js";
export * from "./json.js";
export * from "./markup.js";
export * from "./query.js";
export * from "./script.js";
export * from "./style.js";
export {
  endFilter,
  endForeign,
  endTracker,
  offerTracker,
  startFilter,
  takeTracker,
  trackText,
  trackValue,
  verbatim,
} from "./tracker.js";
export * from "./url.js";
export * from "./xml.js";
