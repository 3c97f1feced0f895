// The runtime functions that belong to no one dialect.

import { runtimeFunction, type Variant } from "./functions.js";

export const numberText = runtimeFunction("numberText", "plain", {
  takes: ["number"],
  cheap: true,
  recorder: "recordVerbatim",
  inLoop: "quickNumberText",
});

/** `fixed(value, places)`, for a whole number of places from 0. A value from 1e9 up may be a plain decimal's text. */
export const fixed = runtimeFunction("fixed", "plain", {
  cheap: true,
  recorder: "recordFixed",
  chargingRecorder: "recordChargedFixed",
});

/** For a conversion to text that prints strings and numbers as `toText` does. */
export const TEXT_VARIANTS: Variant[] = [
  { when: ["string"], use: "identity" },
  { when: ["number"], use: numberText },
];

export const toText = runtimeFunction("toText", "string", {
  takes: ["string"],
  cheap: true,
  handsOn: 0,
  variants: TEXT_VARIANTS,
  recorder: "recordVerbatim",
});

/** Whether a value is not empty. */
export const isFilled = runtimeFunction("isFilled", "boolean", {
  takes: ["condition"],
  cheap: true,
  variants: [{ when: ["boolean"], use: "identity" }],
});

export const raw = runtimeFunction("raw", "any", { takes: ["string"], cheap: true });
/** `markup(text, html?)`: for what a fragment with `markup` rendered. */
export const markup = runtimeFunction("markup", "any", { cheap: true });
export const urlEncode = runtimeFunction("urlEncode", "plain", { takes: ["string"] });
export const toJson = runtimeFunction("toJson", "string");
export const callFragment = runtimeFunction("callFragment", "string", { pure: false, cheap: true });

/** `fail(code, reason)`: an error for when the place is reached. */
export const fail = runtimeFunction("fail", "any", { pure: false, cheap: true });

/** `required(value, name)`: for `strict`. */
export const required = runtimeFunction("required", "any", {
  takes: ["present", "any"],
  cheap: true,
  handsOn: 0,
});

/** Marks an output that, where no value may stand, is only refused if it turns out not to be empty. */
export const usuallyEmpty = runtimeFunction("usuallyEmpty", "any", { cheap: true });
