// These functions find a variable whose name is computed. The name may have a prefix, members and indexes,
// but is never run as an expression.

import { fail } from "../errors/error.js";
import { chargeArgument, chargeSteps } from "../limits/budget.js";
import { lazyPattern } from "../strings/lazy-pattern.js";
import { type Frame, mivaGlobal, mivaLocal, mivaSetting, mivaSystem } from "./frame.js";
import { mivaInteger, mivaText } from "./values.js";
import { type Key, mivaBare, mivaGet, mivaVariable, Variable } from "./variables.js";

const ROOT = /* @__PURE__ */ lazyPattern(
  "(?:(l|local|g|global|s|system)\\.)?([\\p{L}\\p{N}_-]{1,1000})",
  "iuy",
);
const STEP = /* @__PURE__ */ lazyPattern(
  ":([\\p{L}\\p{N}_-]{1,1000})|\\[\\s*(?:(\\d+)|([\\p{L}\\p{N}_.:]{1,1000}))\\s*\\]",
  "uy",
);

function find(frame: Frame, text: string, inStore: boolean): Variable | undefined {
  ROOT().lastIndex = 0;
  const [root, prefix = "", name = ""] = ROOT().exec(text) ?? [];
  if (root === undefined) return undefined;
  const keys: Key[] = [];
  for (let at = root.length; at < text.length; ) {
    chargeSteps(1);
    STEP().lastIndex = at;
    const [step, member, digits, counter] = STEP().exec(text) ?? [];
    if (step === undefined) return undefined;
    keys.push(member ?? mivaInteger(digits ?? mivaValueNamed(frame, inStore, counter)));
    at += step.length;
  }
  const scope = prefix.charAt(0).toLowerCase();
  const key = name.toLowerCase();
  const [first] = keys;
  if (inStore && key === "settings" && (scope === "l" || scope === "") && typeof first === "string") {
    return referenceTo(mivaSetting(frame, first.toLowerCase(), first), keys.slice(1));
  }
  if (scope === "l") return referenceTo(mivaLocal(frame, key), keys);
  if (scope === "s") return referenceTo(mivaSystem(frame, key, name), keys);
  const global = mivaGlobal(frame, key, name);
  if (scope === "g") return referenceTo(global, keys);
  return referenceTo(mivaBare(mivaSystem(frame, key, name), mivaLocal(frame, key), global), keys);
}

/**
 * Returns a reference to a part of a variable. Without keys it returns the variable itself, so that a loop or
 * `<MvREFERENCE>` can rebind it.
 */
function referenceTo(variable: Variable, keys: Key[]): Variable {
  return keys.length === 0
    ? variable
    : new Variable(variable.cell, [...chargeArgument(variable.path), ...keys]);
}

export function mivaNamed(frame: Frame, inStore: boolean, name: unknown): Variable {
  const text = chargeArgument(mivaText(name)).trim();
  return (
    find(frame, text, inStore) ??
    fail("invalid-name", `${JSON.stringify(text.slice(0, 60))} is not the name of a variable`)
  );
}

/** Finds the array of `ARRAY="{ … }"`, whose expression may give the array or its name. */
export function mivaArrayNamed(frame: Frame, inStore: boolean, name: unknown): Variable {
  return typeof name === "string" && name !== "" ? mivaNamed(frame, inStore, name) : mivaVariable(name);
}

export function mivaValueNamed(frame: Frame, inStore: boolean, name: unknown): unknown {
  const variable = find(frame, chargeArgument(mivaText(name)).trim(), inStore);
  return variable && mivaGet(variable);
}
