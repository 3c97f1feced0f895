// A scope holds what a part of a template sees: its context, its `@` variables and its inline partials.

import type { Includable } from "../output/includable.js";
import type { RenderContext } from "../values/context.js";
import type { Definition, InlinePartial } from "./partials.js";

export type Fields = Record<string, unknown>;
export type Callable = (this: unknown, ...args: unknown[]) => unknown;

/** `sigilate/handlebars` supplies this, because its helpers and partials can change between renders. */
export interface Registry {
  helper(name: string): Callable;
  /** Takes a partial's name, or a function that a subexpression has returned. */
  partial(name: string | Callable): Includable | undefined;
  /** Is told of a prototype's member that no option allows or forbids. */
  onDenied(name: string): void;
}

/** Holds what all the files of one render share. */
export interface Render {
  context: RenderContext | undefined;
  registry: Registry | undefined;
  lookupProperty: ((object: unknown, name: unknown) => unknown) | undefined;
}

/** Stands for one call of a template or a partial. */
export interface Call {
  render: Render;
  isUntrusted: boolean;
  caller?: Scope;
  hash?: Fields;
  /** The call is a partial block, and this renders its body. */
  block?: Callable;
}

/** Holds the `@` variables. A loop leaves `data` undefined until something asks for it. */
export interface Frame {
  data: Fields | undefined;
  createData?(this: Frame): Fields;
}

export class Scope {
  declare context: unknown;
  /** `../` leads here, unless the two have the same context. */
  declare parent: Scope | undefined;
  declare frame: Frame;
  declare call: Call;
  declare inline: InlinePartial | undefined;
  /** The body of an inline partial or a partial block finds the block parameters around it here. */
  declare captured?: Definition["captured"];

  constructor(context: unknown, parent: Scope | undefined, frame: Frame, call: Call, inline?: InlinePartial) {
    this.context = context;
    this.parent = parent;
    this.frame = frame;
    this.call = call;
    this.inline = inline;
  }
}

export function childScope(scope: Scope, context: unknown, frame = scope.frame): Scope {
  return new Scope(context, scope, frame, scope.call, scope.inline);
}

/** A helper gets this as `this` where the context is null or undefined. */
export const NO_CONTEXT: Fields = /* @__PURE__ */ Object.freeze({});

/** This is `Object.prototype`, unless something has been added to that, which an object would seem to own. */
let plainPrototype: object | undefined;

export function rootScope(
  data: unknown,
  context: RenderContext | undefined,
  isUntrusted: boolean,
  registry?: Registry,
): Scope {
  plainPrototype = Object.prototype;
  for (const _ in NO_CONTEXT) plainPrototype = undefined;
  const given = context?.data;
  const variables = !given ? { root: data } : "root" in given ? given : { ...createFrame(given), root: data };
  const render = { context, registry, lookupProperty: undefined };
  return new Scope(data, undefined, { data: variables }, { render, isUntrusted });
}

/** Starts a file. A Handlebars includer passes a scope as the data, and anything else passes the context. */
export function hbsEnter(data: unknown, context: RenderContext | undefined, isUntrusted = false): Scope {
  if (!(data instanceof Scope)) return rootScope(data, context, isUntrusted);
  data.call.isUntrusted ||= isUntrusted;
  return data;
}

const NO_FIELDS: Fields = /* @__PURE__ */ Object.create(null);

/**
 * Returns the object if all its properties are its own, apart from those of every object. Otherwise the result
 * has none. A template tries `hbsFields(object).name` first, so that V8 learns the shape of its data.
 */
export function hbsFields(object: unknown): Fields {
  const isPlain = typeof object === "object" && object && Object.getPrototypeOf(object) === plainPrototype;
  return isPlain ? (object as Fields) : NO_FIELDS;
}

export function hbsThis(scope: Scope): unknown {
  return scope.context ?? NO_CONTEXT;
}

/** Returns the `@` variables. */
export function hbsData({ frame }: Scope): Fields {
  return frame.data ?? (frame as Required<Frame>).createData();
}

/** Copies the `@` variables for an inner block, which reaches the original as `@../name`. */
export function createFrame(data?: object): Fields {
  // V8 gives each object that a spread has made a shape of its own once a key is added to it.
  return Object.assign({}, data, { _parent: data });
}
