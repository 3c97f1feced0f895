// A page's function compiles to a fragment, which returns what it printed. Its value goes to
// `RenderState.result`.

import { fail } from "../errors/error.js";
import { callFragment } from "../limits/budget.js";
import { share } from "./aggregates.js";
import type { Frame } from "./frame.js";
import { mivaBind, mivaGet, mivaSet, Variable } from "./variables.js";

type Fragment = (...args: unknown[]) => string;

/** Makes a function known to the files that include this one or are included by it. */
export function mivaDefine(frame: Frame, key: string, fragment: Fragment): void {
  frame.state.functions ??= new Map();
  frame.state.functions.set(key, fragment);
}

export function mivaFunction(frame: Frame, name: string): Fragment {
  return (
    frame.state.functions?.get(name.toLowerCase()) ??
    fail("unknown-function", `unknown function ${JSON.stringify(name.slice(0, 60))}`)
  );
}

export function mivaCall({ state }: Frame, fragment: Fragment, ...args: unknown[]): unknown {
  if (state.leaving) return undefined;
  const before = state.printed;
  state.printed = "";
  state.calls++;
  const text = callFragment(fragment, ...args);
  state.calls--;
  if (state.leaving === "function") state.leaving = undefined;
  state.printed = before + text;
  const { result } = state;
  state.result = undefined;
  return result;
}

/**
 * Binds a parameter. The argument may be a `Variable` even without `var`, as the caller does not always know
 * the definition.
 */
export function mivaParameter(parameter: Variable, argument: unknown, byReference: boolean): void {
  if (!(argument instanceof Variable)) mivaSet(parameter, argument);
  else if (byReference) mivaBind(parameter, argument);
  else mivaParameter(parameter, mivaGet(argument), false);
}

/** Protects an argument's value from changes that later arguments make. */
export function mivaByValue(value: unknown): unknown {
  return share(value);
}

export function mivaReturn({ state }: Frame, value: unknown): void {
  state.result = share(value);
}

/** Returns from the function that included the current file. */
export function mivaReturnOutward({ state }: Frame): void {
  if (state.calls === 0) fail("misplaced", "<MvFUNCTIONRETURN> belongs inside <MvFUNCTION>");
  state.leaving = "function";
}

/** Returns and clears the text that the last expression's calls printed. */
export function mivaPrinted({ state }: Frame): string {
  const { printed } = state;
  state.printed = "";
  return printed;
}

export function mivaExit({ state }: Frame): void {
  state.leaving = "page";
}

export function mivaExited({ state }: Frame): boolean {
  return state.leaving !== undefined;
}
