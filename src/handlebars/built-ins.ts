// Templates have the built-in helpers compiled into them. These functions are for the helpers that call or wrap one.

import { fail } from "../../runtime/errors/error.js";
import { hbsEach, hbsIsTrue, hbsWith, renderLoop } from "../../runtime/handlebars/blocks.js";
import { rootScope } from "../../runtime/handlebars/scope.js";
import type { HelperDelegate, HelperOptions, Logger, Registrations } from "./types.js";

function scopeOf(context: unknown, { data }: HelperOptions) {
  return Object.assign(rootScope(context, undefined, false), { frame: { data: data ?? {} } });
}

function withOneArgument(
  name: string,
  helper: (self: unknown, value: unknown, options: HelperOptions) => string,
) {
  return function (this: unknown, ...args: unknown[]) {
    if (args.length !== 2) fail("argument-count", `${name} takes 1 argument, not ${args.length - 1}`);
    return helper(this, args[0], args[1] as HelperOptions);
  };
}

export function createBuiltIns(registrations: () => Registrations): Record<string, HelperDelegate> {
  const call = (name: string, self: unknown, ...args: unknown[]) =>
    (registrations().helpers[name] as HelperDelegate).apply(self, args);
  return {
    if: withOneArgument("if", (self, value, options) =>
      hbsIsTrue(scopeOf(self, options), value, options.hash?.includeZero)
        ? options.fn(self)
        : options.inverse(self),
    ),
    unless: withOneArgument("unless", (self, value, options) =>
      call("if", self, value, { ...options, fn: options.inverse, inverse: options.fn }),
    ),
    with: withOneArgument("with", (self, value, options) => {
      const scope = hbsWith(scopeOf(self, options), value);
      return scope ? options.fn(scope.context, { blockParams: [scope.context] }) : options.inverse(self);
    }),
    each: withOneArgument("each", (self, value, options) => {
      const loop = hbsEach(scopeOf(self, options), value);
      return loop ? renderLoop(loop, (context, inner) => options.fn(context, inner)) : options.inverse(self);
    }),
    lookup: (object, key, options: HelperOptions) => object && options.lookupProperty(object, key),
    log(...args) {
      const { hash, data } = args.pop() as HelperOptions;
      registrations().log(hash.level ?? data?.level ?? 1, ...args);
    },
    helperMissing(...args) {
      if (args.length > 1) fail("unknown-function", `missing helper "${args.at(-1).name}"`);
    },
    blockHelperMissing(value, options: HelperOptions) {
      if (Array.isArray(value) && value.length > 0) return call("each", undefined, value, options);
      if (value === false || value == null || Array.isArray(value)) return options.inverse(this);
      return options.fn(value === true ? this : value);
    },
  };
}

/** Each of these built-in helpers does its work through another, which may have been replaced. */
export const DELEGATES: Record<string, string> = { unless: "if", blockHelperMissing: "each" };

const LEVELS = ["debug", "info", "warn", "error"] as const;

function levelNumber(level: number | string): number {
  const index = (LEVELS as readonly string[]).indexOf(String(level).toLowerCase());
  return index < 0 ? Number.parseInt(String(level), 10) : index;
}

export const logger: Logger = {
  DEBUG: 0,
  INFO: 1,
  WARN: 2,
  ERROR: 3,
  level: "info",
  log(level, ...message) {
    const number = levelNumber(level);
    if (number >= levelNumber(logger.level)) (console[LEVELS[number] ?? "log"] ?? console.log)(...message);
  },
};
