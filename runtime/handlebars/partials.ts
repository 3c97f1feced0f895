// A partial is called with a scope of its own. Inline partials and partial blocks go back to where they were written.

import { fail } from "../errors/error.js";
import { callFragment, chargeKeys, chargeLength, chargeOutput, chargeSteps } from "../limits/budget.js";
import type { Includable } from "../output/includable.js";
import { isBlock, mayCall } from "./functions.js";
import { type Callable, createFrame, type Fields, type Frame, hbsData, Scope } from "./scope.js";

/** Holds the body of an inline partial or a partial block. */
export interface Definition {
  template: Includable;
  scope: Scope;
  /** `../` in the body leads here. */
  parent: Scope | undefined;
  /** These are the values of the block parameters that the body reads. */
  captured: unknown[] | undefined;
}

/** The inline partials in a scope form a list, with the latest first. */
export interface InlinePartial extends Definition {
  name: string;
  next: InlinePartial | undefined;
}

/** `@partial-block` is a function, which a helper may call. */
export type Block = Callable & { blockDefinition: Definition & { outerBlock: unknown } };

const BLOCK = "partial-block";

/** Returns a copy of `scope` with one more inline partial. */
export function hbsDefine(
  scope: Scope,
  name: unknown,
  parent: Scope | undefined,
  template: Includable,
  captured?: unknown[],
): Scope {
  const inline = { name: `${name}`, next: scope.inline, template, scope, parent, captured };
  return new Scope(scope.context, scope.parent, scope.frame, scope.call, inline);
}

/** Creates the scope for a call of a partial. Only under `compat` does it see the contexts around the call. */
export function hbsCallee(caller: Scope, context: unknown, hash?: Fields, isCompat?: boolean): Scope {
  const { render, isUntrusted } = caller.call;
  const call = { render, isUntrusted, caller, hash };
  const own = hash ? withHash(context, hash) : context;
  return new Scope(own, isCompat ? caller : undefined, caller.frame, call, caller.inline);
}

function withHash(context: unknown, hash: Fields): Fields {
  // Spreading a text makes a property of each character.
  if (typeof context === "string") chargeSteps(context.length);
  const merged = { ...(context as object), ...hash };
  chargeKeys(merged);
  return merged;
}

/** Gives a callee its `@partial-block`. `scope` is the caller's, with the inline partials that the block defines. */
export function hbsSetBlock(callee: Scope, scope: Scope, template: Includable, captured?: unknown[]): void {
  const data = hbsData(scope);
  const block = (context?: unknown, options?: unknown) => {
    const inner = hbsCallee(scope, context);
    inner.frame = { data: (options as { data?: Fields } | undefined)?.data ?? {} };
    return callFragment(enterBlock(inner, block).string, inner, scope.call.render.context, 0);
  };
  block.blockDefinition = { template, scope, parent: scope, captured, outerBlock: data[BLOCK] };
  callee.frame = frameWithBlock(data, block);
  callee.inline = scope.inline;
  callee.call.block = block;
}

function frameWithBlock(outer: Fields, block: unknown): Frame {
  const data = createFrame(outer);
  data[BLOCK] = block;
  return { data };
}

/** Finds any partial but a file, and makes `callee` ready for it. A computed `name` may be the partial itself. */
export function hbsFind(callee: Scope, name: unknown): Includable | undefined {
  const { render, caller } = callee.call;
  if (typeof name === "function") return enterFunction(callee, name);
  const key = `${name}`;
  // The partials that the call's own block defines are not among those that it can name.
  for (let inline = (caller as Scope).inline; inline; inline = inline.next) {
    chargeSteps(1);
    if (inline.name === key) return enter(callee, inline, latestScope(callee, inline.scope));
  }
  return key === `@${BLOCK}`
    ? enterFunction(callee, hbsData(caller as Scope)[BLOCK])
    : render.registry?.partial(key);
}

/** Returns the partial block, which is rendered in place of a missing partial. Without one, that is an error. */
export function hbsFallback(callee: Scope, name: unknown, hasBlock?: boolean): Includable {
  if (hasBlock) return enterBlock(callee, hbsData(callee)[BLOCK] as Block);
  const shown = typeof name === "function" ? "that a function stands for" : `"${name}"`;
  return fail("missing-file", `the partial ${shown} could not be found`);
}

/** An inline partial sees those that its own template has defined by the time of the call. */
function latestScope(callee: Scope, definer: Scope): Scope {
  for (let scope = callee.call.caller; scope; scope = scope.call.caller) {
    if (scope.call === definer.call) return scope;
  }
  return definer;
}

function enter(
  callee: Scope,
  { template, parent, captured }: Definition,
  { call, inline }: Scope,
): Includable {
  callee.parent = parent;
  callee.call = call;
  callee.inline = inline;
  callee.captured = captured;
  return template;
}

function enterBlock(callee: Scope, { blockDefinition }: Block): Includable {
  callee.frame = frameWithBlock(hbsData(callee), blockDefinition.outerBlock);
  return enter(callee, blockDefinition, blockDefinition.scope);
}

function enterFunction(callee: Scope, partial: unknown): Includable | undefined {
  if (isBlock(partial)) return enterBlock(callee, partial);
  if (!mayCall(callee, partial)) return undefined;
  return callee.call.render.registry?.partial(partial) ?? functionPartial(partial);
}

/** Wraps a partial that is a function of the context and the options. */
export function functionPartial(partial: Callable, options?: object): Includable {
  return {
    string(data) {
      const scope = data as Scope;
      const text = partial(scope.context, {
        ...scope.call.render.context,
        ...options,
        hash: scope.call.hash ?? {},
        fn: scope.call.block,
        data: hbsData(scope),
      });
      return chargeOutput(`${text ?? fail("unprintable", "a partial must return a string")}`);
    },
  };
}

/** Returns the data for a partial in another dialect. */
export function hbsForeign({ context }: Scope): object {
  return typeof context === "object" && context ? context : {};
}

/** Indents each line of a partial that stands alone on its own. */
export function hbsIndent(text: string, indent: string): string {
  let indented = "";
  for (let from = 0; from < text.length; ) {
    const to = text.indexOf("\n", from) + 1 || text.length;
    indented += indent + text.slice(from, to);
    chargeSteps(1 + (indent.length >> 4));
    from = to;
  }
  chargeLength(indented.length);
  return indented;
}
