// Lowering calls these runtime functions directly. Operators and built-in functions have their own tables.

import { TEXT_OVERLOADS } from "../../ir/common.js";
import type { RuntimeName, ValueType } from "../../ir/functions.js";
import { runtimeFunction } from "../shared/runtime.js";

/** Declares a function that reads or changes variables, and that charges the budget for its own work. */
const stateful = (name: RuntimeName, returns: ValueType = "any") =>
  runtimeFunction(name, returns, { pure: false, cheap: true });

export const number = runtimeFunction("mivaNumber", "number", {
  cheap: true,
  overloads: [{ when: ["number"], use: "identity" }],
});
export const integer = runtimeFunction("mivaInteger", "number", { cheap: true });
export const text = runtimeFunction("mivaText", "string", {
  cheap: true,
  overloads: TEXT_OVERLOADS,
});
export const printable = runtimeFunction("mivaPrintable", "any", {
  returnsArgument: 0,
  cheap: true,
  overloads: [
    { when: ["string"], use: "identity" },
    { when: ["number"], use: "identity" },
  ],
});
export const truth = runtimeFunction("mivaTruth", "boolean", { cheap: true });
export const isNull = runtimeFunction("mivaIsNull", "boolean", { cheap: true });
export const foldCase = runtimeFunction("mivaFoldCase", "string");
export const pattern = runtimeFunction("mivaPattern", "any");
export const required = stateful("required");

export const frame = stateful("mivaFrame");
export const storeFrame = stateful("mivaStoreFrame");
export const callFrame = stateful("mivaCallFrame");
export const scopes = {
  local: stateful("mivaLocal"),
  global: stateful("mivaGlobal"),
  system: stateful("mivaSystem"),
  setting: stateful("mivaSetting"),
};
export const variable = stateful("mivaVariable");
export const bare = stateful("mivaBare");
export const either = stateful("mivaEither");
export const named = stateful("mivaNamed");
export const arrayNamed = stateful("mivaArrayNamed");
export const valueNamed = stateful("mivaValueNamed");
export const clock = stateful("mivaClock");

export const get = stateful("mivaGet");
export const member = stateful("mivaMember");
export const element = stateful("mivaElement");
export const set = stateful("mivaSet");
export const increment = stateful("mivaIncrement", "number");
export const reference = stateful("mivaReference");
export const bind = stateful("mivaBind");
export const count = stateful("mivaCount", "number");
export const choose = stateful("mivaChoose");
export const insert = stateful("mivaInsert", "number");

export const loop = stateful("mivaLoop");
export const skipTo = stateful("mivaSkipTo");
export const next = stateful("mivaNext", "number");
export const visit = stateful("mivaVisit");
export const following = stateful("mivaFollowing", "number");
export const loopLast = stateful("mivaLoopLast", "number");
export const current = stateful("mivaCurrent");
export const rounds = stateful("mivaRounds", "number");
export const endLoop = stateful("mivaEndLoop");

export const define = stateful("mivaDefine");
export const lookUpFunction = stateful("mivaFunction");
export const callFunction = stateful("mivaCall");
export const parameter = stateful("mivaParameter");
export const byValue = stateful("mivaByValue");
export const setResult = stateful("mivaReturn");
export const returnOutward = stateful("mivaReturnOutward");
export const printed = stateful("mivaPrinted", "string");
export const exit = stateful("mivaExit");
export const exited = stateful("mivaExited", "boolean");

export const exportValue = stateful("mivaExport");
export const exportArguments = stateful("mivaExportArguments");
export const copyArguments = stateful("mivaCopyArguments");
export const importArguments = stateful("mivaImportArguments");
