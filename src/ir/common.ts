// These runtime functions are shared by the dialects and the passes.

import { type Overload, runtimeFunction } from "./functions.js";

export const numberText = runtimeFunction("numberText", "plain", {
  takes: ["number"],
  cheap: true,
  recorder: "recordVerbatim",
  inLoop: "quickNumberText",
});

/**
 * `fixed(value, places)` writes a number with a whole count of decimals. A value from 1e9 up may be given as
 * the text of a plain decimal.
 */
export const fixed = runtimeFunction("fixed", "plain", {
  cheap: true,
  recorder: "recordFixed",
  chargingRecorder: "recordChargedFixed",
});

/** These overloads suit any conversion to text that prints strings and numbers as `toText` does. */
export const TEXT_OVERLOADS: Overload[] = [
  { when: ["string"], use: "identity" },
  { when: ["number"], use: numberText },
];

export const toText = runtimeFunction("toText", "string", {
  takes: ["string"],
  cheap: true,
  returnsArgument: 0,
  overloads: TEXT_OVERLOADS,
  recorder: "recordVerbatim",
});

/** Tests that a value is not empty. */
export const isFilled = runtimeFunction("isFilled", "boolean", {
  takes: ["condition"],
  cheap: true,
  overloads: [{ when: ["boolean"], use: "identity" }],
});

export const raw = runtimeFunction("raw", "any", { takes: ["string"], cheap: true });
/** `markup(text, html?)` marks the text that a fragment with `markup` rendered as already escaped. */
export const markup = runtimeFunction("markup", "any", { cheap: true });
/** Its argument is a fragment without parameters, until the captures pass replaces that with its text. */
export const capturedMarkup = runtimeFunction("capturedMarkup", "any", { pure: false, cheap: true });
export const urlEncode = runtimeFunction("urlEncode", "plain", { takes: ["string"] });
export const toJson = runtimeFunction("toJson", "string");
export const callFragment = runtimeFunction("callFragment", "string", { pure: false, cheap: true });

/** `fail(code, reason)` throws a template error. */
export const fail = runtimeFunction("fail", "any", { pure: false, cheap: true });

/** `required(value, name)` throws if the value is missing. The `strict` option uses it. */
export const required = runtimeFunction("required", "any", {
  takes: ["present", "any"],
  cheap: true,
  returnsArgument: 0,
});

/**
 * Marks an output that is usually empty. Where a value would be unsafe, the render fails only if this one is
 * not empty.
 */
export const usuallyEmpty = runtimeFunction("usuallyEmpty", "any", { cheap: true });

/** `mergeObjects(a, b, …)` makes an object of the entries of objects and Maps. Later keys win. */
export const mergeObjects = runtimeFunction("mergeObjects", "any", { cheap: true });

/**
 * `attributeMarkup(schemes, …objects)` gives the entries of objects as attributes. A dialect leaves `schemes`
 * empty. In markup, a pass replaces the call with statements.
 */
export const attributeMarkup = runtimeFunction("attributeMarkup", "string", { takes: ["any", "attributes"] });
