// Every call of a function that a template has found in its data goes through `mayCall`.

import type { Block } from "./partials.js";
import { type Callable, hbsThis, type Scope } from "./scope.js";

/** An untrusted template calls only its own partial blocks. To it, any other function is a missing value. */
export function mayCall(scope: Scope, value: unknown): value is Callable {
  return typeof value === "function" && (!scope.call.isUntrusted || isBlock(value));
}

export function isBlock(value: unknown): value is Block {
  return typeof value === "function" && "blockDefinition" in value;
}

/** An untrusted template could have a function called by passing it on, as in `{{> card toString=f}}`. */
export function hbsWithoutFunction(value: unknown): unknown {
  return typeof value === "function" && !isBlock(value) ? undefined : value;
}

/** The built-in blocks use a function's result in its place. */
export function callIfFunction(scope: Scope, value: unknown): unknown {
  if (typeof value !== "function") return value;
  return mayCall(scope, value) ? value.call(hbsThis(scope)) : undefined;
}
