// The part of the runtime that the compiler always loads.

export * from "./attributes/classes.js";
export * from "./attributes/from-data.js";
export * from "./date/index.js";
export * from "./errors/error.js";
export { locateNested } from "./errors/stack.js";
export * from "./escape/index.js";
export * from "./fonts/index.js";
export * from "./handlebars/index.js";
export {
  callFragment,
  chargeArgument,
  chargeBlock,
  chargeOutput,
  chargeReplacement,
  chargeResult,
  chargeSteps,
  createBudget,
  nextDepth,
  withBudget,
} from "./limits/budget.js";
export * from "./numbers/arithmetic.js";
export { fixed } from "./numbers/decimal.js";
export { quickNumberText } from "./numbers/digits.js";
export * from "./output/index.js";
export * from "./sigmath/index.js";
export { codePointCount, toLower, toUpper } from "./strings/characters.js";
export * from "./strings/path.js";
export { replace } from "./strings/search.js";
export * from "./strings/url.js";
export { capturedMarkup } from "./values/captured.js";
export type { RenderContext } from "./values/context.js";
export { isFilled } from "./values/filled.js";
export * from "./values/json.js";
export * from "./values/loop.js";
export { fields, member, required } from "./values/member.js";
export { adoptPromise } from "./values/promise.js";
export { markup } from "./values/raw.js";
export { numberText, raw, toText } from "./values/text.js";
