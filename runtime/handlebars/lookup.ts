// Resolves paths. A template reads an object's own properties, and a prototype's only if the render allows it.

import { fail } from "../errors/error.js";
import { chargeSteps } from "../limits/budget.js";
import { type Fields, NO_CONTEXT, type Scope } from "./scope.js";

/** Reads one step of a path. A missing object is its own result. */
export function hbsLookup(scope: Scope, object: unknown, name: string): unknown {
  if (object == null) return object;
  if (typeof object === "function" && scope.call.isUntrusted) return undefined;
  const value = (object as Fields)[name];
  if (value == null) return value;
  // A prototype owns its `constructor`, which leads to code all the same.
  const isOwn =
    Object.hasOwn(object as object, name) &&
    (name !== "constructor" || (value as Fields).prototype !== object);
  return isOwn || isAllowed(scope, name, typeof value === "function") ? value : undefined;
}

function isAllowed({ call: { render } }: Scope, name: string, isMethod: boolean): boolean {
  const options = render.context ?? {};
  const listed = (isMethod ? options.allowedProtoMethods : options.allowedProtoProperties)?.[name] as unknown;
  // For a name such as `toString`, the list inherits an entry that is no boolean.
  if (typeof listed === "boolean") return listed;
  if (/^(?:constructor|__(?:proto|(?:define|lookup)[GS]etter)__)$/.test(name)) return false;
  const byDefault = isMethod ? options.allowProtoMethodsByDefault : options.allowProtoPropertiesByDefault;
  if (byDefault === undefined) render.registry?.onDenied(name);
  return !!byDefault;
}

/** Reads a name from the context. */
export function hbsGet(scope: Scope, name: string): unknown {
  return hbsLookup(scope, scope.context, name);
}

/** This is the helper `lookup`. The paths of `@` variables and of calls also stop at any falsy value. */
export function hbsLookupKey(scope: Scope, object: unknown, key: unknown): unknown {
  // An object could give one name to the check and another to the read.
  return object && hbsLookup(scope, object, (typeof key === "symbol" ? key : `${key}`) as string);
}

/** Returns the context that `../` means when it is repeated `depth` times. */
export function hbsOuter(start: Scope, depth: number): unknown {
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    chargeSteps(1);
    if (startsLevel(scope) && depth-- === 0) return scope.context;
  }
  return undefined;
}

/** A block that keeps the context adds no level. */
function startsLevel({ context, parent }: Scope): boolean {
  // biome-ignore lint/suspicious/noDoubleEquals: Handlebars takes 1 and "1" for the same context
  return !parent || (context != parent.context && !(context === NO_CONTEXT && parent.context === null));
}

/** Under `compat`, a name is read from the nearest context that has it. One such as 0 answers for every name. */
export function hbsNearest(start: Scope, name: string): unknown {
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    chargeSteps(1);
    if (!startsLevel(scope)) continue;
    const value = scope.context && hbsLookup(start, scope.context, name);
    if (value != null) return value;
  }
  return undefined;
}

/** Under `assumeObjects` and `strict`, a path cannot go on from a missing value. */
export function hbsPresent(object: unknown, name: string): unknown {
  return object ?? fail("missing-value", `cannot read "${name}" of ${object}`);
}

/** Under `strict`, the last step of a printed path must exist, although its value may be undefined. */
export function hbsHolding(object: unknown, name: string): unknown {
  return Object(object) === object && name in (object as object)
    ? object
    : fail("missing-value", `"${name}" not defined in the data`);
}
