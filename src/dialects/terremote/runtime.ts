import { runtimeFunction } from "../shared/runtime.js";

export const lookup = runtimeFunction("terLookup", "any");
export const show = runtimeFunction("terShow", "any", {
  returnsArgument: 0,
  takes: ["string"],
  cheap: true,
  overloads: [{ when: ["string"], use: "identity" }],
});
export const text = runtimeFunction("terText", "string", {
  takes: ["string"],
  cheap: true,
  overloads: [{ when: ["string"], use: "identity" }],
});

export const isTrue = runtimeFunction("terTrue", "boolean", { cheap: true });
export const lower = runtimeFunction("toLower", "string");
export const upper = runtimeFunction("toUpper", "string");
export const order = runtimeFunction("terOrder", "number");
export const encode = runtimeFunction("terEncode", "plain");
export const decode = runtimeFunction("terDecode", "string");

export const math = runtimeFunction("terMath", "plain");
export const operand = runtimeFunction("terOperand", "number");
export const divisor = runtimeFunction("nonZero", "number", { cheap: true });
export const integer = runtimeFunction("terInteger", "plain", { cheap: true });
export const float = runtimeFunction("terFloat", "plain", { cheap: true });
export const boolean = runtimeFunction("terBoolean", "plain", { cheap: true });
