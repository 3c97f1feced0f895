// Calls helpers and the functions in the data, with the arguments that Handlebars gives them.

import { fail } from "../errors/error.js";
import { callFragment } from "../limits/budget.js";
import { hbsSection, renderLoop } from "./blocks.js";
import { mayCall } from "./functions.js";
import { hbsGet, hbsLookup } from "./lookup.js";
import { childScope, type Fields, hbsData, hbsThis, type Registry, type Scope } from "./scope.js";

type Position = { line: number; column: number };
type Location = { start: Position; end: Position };

/** A block helper renders its body or its `else` with such a function. */
type Body = (context?: unknown, options?: { data?: Fields; blockParams?: unknown[] }) => string;

interface Options {
  name: string;
  hash: Fields;
  fn?: Body;
  inverse?: Body;
  data: Fields;
  loc: Location;
  lookupProperty(object: unknown, name: unknown): unknown;
}

/** Generated code holds a tag's two lines and columns as one text, which keeps it short. */
export function hbsLocation(text: string): Location {
  const [line, column, endLine, endColumn] = text.split(" ").map(Number) as [number, number, number, number];
  return { start: { line, column }, end: { line: endLine, column: endColumn } };
}

/** Builds a helper's last argument. Where V8 inlines a helper that ignores it, it is never allocated. */
export function hbsOptions(scope: Scope, name: string, loc: Location, hash: Fields = {}): Options {
  const lookupProperty = scope.call.render.lookupProperty ?? createLookup(scope);
  return { name, hash, data: hbsData(scope), loc, lookupProperty };
}

function createLookup(scope: Scope): Options["lookupProperty"] {
  scope.call.render.lookupProperty = (object, name) => hbsLookup(scope, object, name as string);
  return scope.call.render.lookupProperty;
}

const emptyBody: Body = () => "";

export function hbsBlockOptions(options: Options, fn = emptyBody, inverse = emptyBody): Options {
  const { name, hash, data, loc, lookupProperty } = options;
  return { name, hash, fn, inverse, data, loc, lookupProperty };
}

/**
 * Binds a block's body to its scope. The body reads no variable of the template, but gets the block parameters
 * around it as `captured`, so a helper may keep it and call it after the loop has moved on.
 */
export function hbsBody(
  scope: Scope,
  fragment: (scope: Scope, params: unknown[], captured?: unknown[]) => string,
  paramCount = 0,
  captured?: unknown[],
): Body {
  const body: Body & { blockParams?: number } = (context, options) => {
    const inner = childScope(scope, context, options?.data && { data: options.data });
    return callFragment(fragment, inner, options?.blockParams ?? [], captured);
  };
  body.blockParams = paramCount;
  return body;
}

/** Resolves `{{name}}`, where `found` is the result of reading the name from `hbsFields`. */
export function hbsField(found: unknown, scope: Scope, name: string, location: string): unknown {
  return typeof found === "string" || typeof found === "number"
    ? found
    : hbsResolve(found ?? hbsGet(scope, name), scope, name, location);
}

/** A function that a single name leads to is called like a helper. */
export function hbsResolve(value: unknown, scope: Scope, name: string, location: string): unknown {
  if (typeof value !== "function") return value;
  return mayCall(scope, value)
    ? value.call(hbsThis(scope), hbsOptions(scope, name, hbsLocation(location)))
    : undefined;
}

/** A function that any other path leads to is called without arguments. */
export function hbsLambda(value: unknown, scope: Scope): unknown {
  if (typeof value !== "function") return value;
  return mayCall(scope, value) ? value.call(scope.context) : undefined;
}

export function hbsIsFunction(value: unknown): boolean {
  return typeof value === "function";
}

/** Calls a value of the data, for a call that names no helper. The last argument is the options. */
export function hbsCall(scope: Scope, callee: unknown, args: unknown[]): unknown {
  if (mayCall(scope, callee)) return callee.apply(hbsThis(scope), args);
  if (!callee && args.length === 1) return undefined;
  return fail("unknown-function", `missing helper "${(args.at(-1) as Options).name}"`);
}

/** Calls a helper that differs from one render to the next. */
export function hbsCallHelper(scope: Scope, name: string, self: unknown, args: unknown[]): unknown {
  return (scope.call.render.registry as Registry).helper(name).apply(self, args);
}

/** Renders a block that names no helper through its options, for when a function has needed those. */
export function hbsRenderSection(scope: Scope, value: unknown, { fn, inverse }: Required<Options>): string {
  const loop = hbsSection(scope, value);
  return loop ? renderLoop(loop, fn) : inverse(scope.context);
}

/** This is the helper `log`, which prints from the level `info` up. */
export function hbsLog(args: unknown[]): undefined {
  const { hash, data } = args.pop() as Options;
  const level = String(hash.level ?? data.level ?? "info").toLowerCase();
  const method = (["info", "warn", "error"] as const).find((name, at) => name === level || at + 1 === +level);
  if (method || +level > 3) console[method ?? "log"](...args);
}
