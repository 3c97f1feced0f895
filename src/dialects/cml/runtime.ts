// Lowering calls these runtime functions directly. Built-in functions have their own table.

import { TEXT_OVERLOADS } from "../../ir/common.js";
import { runtimeFunction } from "../shared/runtime.js";

const STATEFUL = { pure: false, cheap: true };
/** These functions are stateful too, and their time grows with the length of their text. */
const WEIGHED = { pure: false };

export const text = runtimeFunction("cmlText", "string", {
  cheap: true,
  overloads: TEXT_OVERLOADS,
});
export const value = runtimeFunction("cmlValue", "any", { cheap: true });
export const printable = runtimeFunction("cmlPrintable", "any", { cheap: true, returnsArgument: 0 });
export const hostArguments = runtimeFunction("cmlArguments", "list");

/** This may only be used as a condition, because a number is passed through unchanged. */
export const isTrue = runtimeFunction("cmlTrue", "any", {
  overloads: [{ when: ["number"], use: "identity" }],
});
export const isWord = runtimeFunction("cmlIsWord", "boolean");
export const empty = runtimeFunction("cmlEmpty", "number");
export const trim = runtimeFunction("cmlTrim", "string");
export const firstWord = runtimeFunction("cmlFirstWord", "string");
export const ifElse = runtimeFunction("cmlIf", "string");
export const ifThen = runtimeFunction("cmlIfThen", "string");
export const random = runtimeFunction("cmlRandom", "any", WEIGHED);

export const scope = runtimeFunction("cmlScope", "any", STATEFUL);
export const variable = runtimeFunction("cmlVariable", "any", WEIGHED);
export const required = runtimeFunction("cmlRequire", "any", STATEFUL);
export const get = runtimeFunction("cmlGet", "any", STATEFUL);
export const show = runtimeFunction("cmlShow", "any", STATEFUL);
export const set = runtimeFunction("cmlSet", "plain", WEIGHED);
export const assign = runtimeFunction("cmlAssign", "plain", WEIGHED);

export const wordLoop = runtimeFunction("cmlFor", "any", WEIGHED);
export const nextWords = runtimeFunction("cmlNextWords", "boolean", STATEFUL);
export const counter = runtimeFunction("cmlCount", "any", WEIGHED);
export const nextNumber = runtimeFunction("cmlNextNumber", "boolean", STATEFUL);

export const enter = runtimeFunction("cmlEnter", "string", WEIGHED);
export const leave = runtimeFunction("cmlLeave", "any", STATEFUL);
export const exit = runtimeFunction("cmlExit", "any", STATEFUL);
export const included = runtimeFunction("cmlIncluded", "any", WEIGHED);

export const define = runtimeFunction("cmlDefine", "plain", WEIGHED);
export const expand = runtimeFunction("cmlExpand", "string", WEIGHED);
export const resume = runtimeFunction("cmlResume", "any", STATEFUL);
export const argument = runtimeFunction("cmlArgument", "any", STATEFUL);
export const allArguments = runtimeFunction("cmlAllArguments", "string", STATEFUL);
export const captured = runtimeFunction("cmlCaptured", "any", STATEFUL);
export const markup = runtimeFunction("cmlMarkup", "any", STATEFUL);
export const result = runtimeFunction("cmlResult", "any", STATEFUL);
