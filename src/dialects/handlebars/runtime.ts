import { call } from "../../ir/build.js";
import { type CoreName, runtimeFunction, type ValueType } from "../../ir/functions.js";
import type { Expression } from "../../ir/nodes.js";

/** These functions run the host's code or read a scope, so none is pure. Each charges for its own work. */
function caller(name: CoreName, returns: ValueType = "any") {
  const callee = runtimeFunction(name, returns, { pure: false, cheap: true });
  return (...args: (Expression | undefined)[]): Expression => {
    const given = args.slice(0, args.findLastIndex(Boolean) + 1);
    return call(
      callee,
      given.map((argument) => argument ?? { kind: "literal", value: undefined }),
    );
  };
}

export const enter = caller("hbsEnter");
export const fields = caller("hbsFields");
export const self = caller("hbsThis");
export const data = caller("hbsData");

export const get = caller("hbsGet");
export const lookup = caller("hbsLookup");
export const lookupKey = caller("hbsLookupKey");
export const outer = caller("hbsOuter");
export const nearest = caller("hbsNearest");
export const present = caller("hbsPresent");
export const holding = caller("hbsHolding");

export const isTrue = caller("hbsIsTrue", "boolean");
export const inner = caller("hbsInner");
export const enterWith = caller("hbsWith");
export const each = caller("hbsEach");
export const section = caller("hbsSection");
export const next = caller("hbsNext");

export const location = caller("hbsLocation");
export const options = caller("hbsOptions");
export const blockOptions = caller("hbsBlockOptions");
export const body = caller("hbsBody");
export const field = caller("hbsField");
export const resolve = caller("hbsResolve");
export const lambda = caller("hbsLambda");
export const isFunction = caller("hbsIsFunction", "boolean");
export const withoutFunction = caller("hbsWithoutFunction");
export const callValue = caller("hbsCall");
export const callHelper = caller("hbsCallHelper");
export const renderSection = caller("hbsRenderSection", "string");
export const log = caller("hbsLog");

export const define = caller("hbsDefine");
export const callee = caller("hbsCallee");
export const setBlock = caller("hbsSetBlock");
export const find = caller("hbsFind");
export const fallback = caller("hbsFallback");
export const foreign = caller("hbsForeign");
export const indent = caller("hbsIndent", "string");

export const printable = runtimeFunction("hbsPrintable", "any", { pure: false });
export const text = runtimeFunction("hbsText", "string", {
  overloads: [{ when: ["string"], use: "identity" }],
});
export const escaper = runtimeFunction("hbsEscape", "string", { recorder: "hbsRecord" });
export const quickEscaper = runtimeFunction("hbsQuickEscape", "string", { recorder: "hbsRecord" });
