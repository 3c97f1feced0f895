// Helpers that were written for Handlebars expect these utilities.

import { TemplateError } from "../../runtime/errors/error.js";
import { isEmpty } from "../../runtime/handlebars/blocks.js";
import { hbsEscape } from "../../runtime/handlebars/print.js";
import { createFrame as copyFrame } from "../../runtime/handlebars/scope.js";

/** Marks markup that `{{value}}` prints without escaping. */
export class SafeString {
  declare string: unknown;

  constructor(string: unknown) {
    this.string = string;
  }

  toHTML(): string {
    return `${this.string}`;
  }

  toString(): string {
    return `${this.string}`;
  }
}

/** A helper may throw this. Every `TemplateError` counts as one, so that existing `catch` blocks still match. */
export class Exception extends TemplateError {
  constructor(message = "") {
    super("thrown", message);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this method, and must match only its own
    const { prototype } = this === Exception ? TemplateError : this;
    return Object.prototype.isPrototypeOf.call(prototype, value as object);
  }
}

/** Escapes a value as `{{value}}` does. */
export const escapeExpression: (value: unknown) => string = hbsEscape;

/** Copies `options.data`, so that a block helper can add `@` variables for its body. */
// biome-ignore lint/suspicious/noExplicitAny: a frame holds whatever helpers put there
export const createFrame: (data?: object) => any = copyFrame;

export const Utils = {
  escapeExpression,
  createFrame,
  isEmpty: isEmpty as (value: unknown) => boolean,
  isArray: (value: unknown): value is unknown[] => Array.isArray(value),
  isFunction: (value: unknown): boolean => typeof value === "function",
  extend: <Target extends object>(target: Target, ...sources: unknown[]): Target =>
    Object.assign(target, ...sources),
  indexOf: (list: unknown[], value: unknown): number => list.indexOf(value),
  blockParams: (params: unknown[], path?: unknown[]): unknown[] => Object.assign(params, { path }),
  appendContextPath: (path: string | undefined, name: string): string => (path ? `${path}.${name}` : name),
  toString(this: unknown): string {
    return Object.prototype.toString.call(this);
  },
};
