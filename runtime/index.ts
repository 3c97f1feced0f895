// What compiled templates import. Modules compiled by an earlier release keep working,
// so an export that generated code uses is never removed or given another meaning.

export * from "./arithmetic.js";
export {
  built,
  charge,
  counted,
  createBudget,
  deeper,
  invoke,
  recounted,
  spend,
  weigh,
  withBudget,
} from "./budget.js";
export { codePointCount, toLower, toUpper } from "./characters.js";
export * from "./cml/index.js";
export type { RenderContext } from "./context.js";
export * from "./date/index.js";
export { fixed } from "./decimal.js";
export { quickNumberText } from "./digits.js";
export * from "./error.js";
export * from "./escape/index.js";
export * from "./fonts/index.js";
export * from "./json.js";
export * from "./loop.js";
export { fields, member, required } from "./member.js";
export * from "./miva/index.js";
export * from "./output/index.js";
export * from "./path.js";
export { adoptPromise } from "./promise.js";
export { markup } from "./raw.js";
export * from "./retired/index.js";
export { replace } from "./search.js";
export * from "./sigmath/index.js";
export { locateNested } from "./stack.js";
export * from "./terremote/index.js";
export { numberText, raw, toText } from "./text.js";
export * from "./url.js";
export * from "./wiki/index.js";
