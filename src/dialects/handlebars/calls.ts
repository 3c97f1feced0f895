// Decides what a tag's name means, and lowers the calls of helpers and of functions in the data.

import { wrongArgumentCount } from "../../diagnostics/catalogue/general.js";
import { missingHelper, needsBlock, unknownHelper } from "../../diagnostics/catalogue/handlebars.js";
import * as ir from "../../ir/build.js";
import type { Expression, HostFunction } from "../../ir/nodes.js";
import type { Arguments, Call, Operand, Path } from "./ast.js";
import type { Level } from "./level.js";
import type { Lowering } from "./lowering.js";
import { checked, isSingleName, lowerPath, parameterOf, pathOf, quickField } from "./paths.js";
import * as runtime from "./runtime.js";

export const BUILT_IN_BLOCKS = new Set(["if", "unless", "each", "with"]);
export const BUILT_INS = new Set([...BUILT_IN_BLOCKS, "lookup", "log"]);
const HOOKS = new Set(["helperMissing", "blockHelperMissing"]);

export type Target = { path: Path; name: string } & (
  | { kind: "helper"; helper: HostFunction }
  | { kind: "built-in" }
  /** `knownHelpers` has promised a helper that is not there. */
  | { kind: "missing" }
  /** The call has arguments and no helper, so the data must hold a function. */
  | { kind: "call" }
  /** A single name that is no helper's. A function that it leads to is called like one. */
  | { kind: "name" }
  /** The path can only be a value, and any arguments are ignored. */
  | { kind: "value" }
);

export function targetOf(node: Call & { type: string }, level: Level, lowering: Lowering): Target {
  const { knownHelpers = {}, knownHelpersOnly, registered } = lowering.options;
  const path = pathOf(node, lowering);
  const hasArguments = node.type === "SubExpression" || node.params.length > 0 || node.hash !== undefined;
  const isName = isSingleName(path);
  const [first = ""] = path.parts;
  if (isName ? parameterOf(path, level) : !hasArguments) return { kind: "value", path, name: path.original };

  const listed = Object.hasOwn(knownHelpers, first) ? knownHelpers[first] : undefined;
  const isKnown = !!(listed ?? (BUILT_INS.has(first) || HOOKS.has(first)));
  if (knownHelpersOnly && !isKnown) {
    if (hasArguments) throw lowering.source.error(lowering.spanOf(path), unknownHelper(path.original));
    return { kind: "value", path, name: path.original };
  }
  const name = isKnown || !hasArguments ? first : path.original;
  if (isName || isKnown) {
    const isHidden = HOOKS.has(name) && !registered?.allowsHooks;
    const helper = isHidden ? undefined : lowering.settings.hosts.get(name);
    if (helper) return { kind: "helper", helper, path, name };
    if (BUILT_INS.has(name) && (registered?.isBuiltIn(name) ?? true)) return { kind: "built-in", path, name };
  }
  return { kind: isKnown ? "missing" : hasArguments ? "call" : "name", path, name };
}

function confined(value: Expression, { settings }: Lowering): Expression {
  return settings.untrusted ? runtime.withoutFunction(value) : value;
}

export function lowerOperand(node: Operand, level: Level, lowering: Lowering): Expression {
  const span = lowering.spanOf(node);
  if (node.type === "PathExpression")
    return confined(lowerPath(checked(node, lowering), "argument", level, lowering), lowering);
  if (node.type === "SubExpression")
    return lowering.source.nested(span, () =>
      lowerCall(node, targetOf(node, level, lowering), level, lowering),
    );
  if (!("original" in node)) lowering.refuse(node, "a hash or a list in brackets");
  lowering.source.count(span);
  return ir.literal(node.original);
}

/** Handlebars computes and lists the last key first, keeps the first of two equal ones, and drops a literal `undefined`. */
export function lowerHash({ hash }: Arguments, level: Level, lowering: Lowering): Expression | undefined {
  if (hash === undefined) return undefined;
  const kept = new Map(hash.pairs.toReversed().map(({ key, value }) => [key, value]));
  const entries = [...kept].filter(
    ([key, value]) => key !== "__proto__" && value.type !== "UndefinedLiteral",
  );
  return ir.record(entries.map(([key, value]) => [key, lowerOperand(value, level, lowering)]));
}

function locationOf({ loc: { start, end } }: Call): Expression {
  return ir.literal(`${start.line} ${start.column} ${end.line} ${end.column}`);
}

/** `bodies` holds a block's body and its `else`. */
export function lowerOptions(node: Call, name: string, level: Level, lowering: Lowering, bodies?: Bodies) {
  const loc = ir.once(runtime.location(locationOf(node)));
  const options = runtime.options(
    level.scope.read(),
    ir.literal(name),
    loc,
    lowerHash(node, level, lowering),
  );
  return bodies ? runtime.blockOptions(options, ...bodies) : options;
}

export type Bodies = (Expression | undefined)[];

export function callHelper(
  helper: HostFunction,
  node: Call,
  args: Expression[] | Expression,
  level: Level,
  lowering: Lowering,
  self = runtime.self(level.scope.read()),
): Expression {
  const isListed = Array.isArray(args);
  if (lowering.options.registered?.changing.has(helper.name))
    return runtime.callHelper(
      level.scope.read(),
      ir.literal(helper.name),
      self,
      isListed ? ir.list(args) : args,
    );
  const span = lowering.spanOf(node.path);
  return {
    kind: "host",
    callee: helper,
    args: isListed ? args : [args],
    spread: !isListed,
    receiver: self,
    span,
  };
}

/** Under `strict`, a missing value is an error before the hook could be asked. */
export function missingHook({ settings }: Lowering): HostFunction | undefined {
  return settings.strict ? undefined : settings.hosts.get("helperMissing");
}

/** Returns the value of a tag or a subexpression. */
export function lowerCall(
  node: Call,
  target: Target,
  level: Level,
  lowering: Lowering,
  bodies?: Bodies,
): Expression {
  const { path, name } = target;
  const span = lowering.spanOf(node);
  const lowerParams = () => node.params.map((param) => lowerOperand(param, level, lowering));
  const lowerArguments = () => [...lowerParams(), lowerOptions(node, name, level, lowering, bodies)];
  switch (target.kind) {
    case "helper": {
      const readable = lowering.options.registered?.readableArguments(name) ?? Infinity;
      const needsOptions = bodies || node.hash || readable > node.params.length;
      return callHelper(
        target.helper,
        node,
        needsOptions ? lowerArguments() : lowerParams(),
        level,
        lowering,
      );
    }
    case "value":
      return runtime.lambda(lowerPath(path, "printed", level, lowering), level.scope.read());
    case "name":
      return lowerName(node, target, level, lowering);
    case "call":
      return lowerDataCall(node, target, lowerArguments, level, lowering);
    case "missing":
      return ir.sequence([...lowerArguments(), ir.failure(missingHelper(name, []), span)]);
  }
  if (name === "log") {
    const args = ir.list(lowerArguments());
    // The host's console is not for strangers to fill.
    return lowering.settings.untrusted ? ir.sequence([args, ir.literal(undefined)]) : runtime.log(args);
  }
  const count = name === "lookup" ? 2 : 1;
  const args = lowerParams();
  if (name === "lookup" && args.length === count)
    return confined(runtime.lookupKey(level.scope.read(), ...args), lowering);
  return ir.failure(
    args.length === count ? needsBlock(name) : wrongArgumentCount(name, [count, count], args.length),
    span,
  );
}

function lowerName(node: Call, { path, name }: Target, level: Level, lowering: Lowering): Expression {
  const site = [level.scope.read(), ir.literal(name), locationOf(node)];
  const hook = missingHook(lowering);
  const quick = hook ? undefined : quickField(path, level, lowering);
  if (quick) return runtime.field(quick, ...site);
  const value = lowerPath(path, "printed", level, lowering);
  if (!hook) return runtime.resolve(value, ...site);

  const { object } = level.routine;
  return ir.conditional(
    isMissing(ir.assign(object, value)),
    callHelper(hook, node, [lowerOptions(node, name, level, lowering)], level, lowering),
    runtime.resolve(ir.read(object), ...site),
  );
}

export function isMissing(value: Expression): Expression {
  return ir.binary("===", ir.logical("??", value, ir.literal(null)), ir.literal(null));
}

function lowerDataCall(
  node: Call,
  { path, name }: Target,
  lowerArguments: () => Expression[],
  level: Level,
  lowering: Lowering,
): Expression {
  const { settings, source } = lowering;
  const scope = level.scope.read();
  const hook = missingHook(lowering);
  const found = lowerPath(path, "callee", level, lowering);
  if (!hook) {
    if (node.params.length > 0 && isSingleName(path) && !lowering.options.registered)
      source.warn(lowering.spanOf(path), missingHelper(name, [...BUILT_INS, ...settings.hosts.keys()]));
    const callee = settings.strict ? ir.logical("||", found, ir.literal(true)) : found;
    return runtime.callValue(scope, callee, ir.list(lowerArguments()));
  }
  const { temporaries } = level.routine;
  return temporaries.during(() => {
    const [callee, args] = [temporaries.take("callee"), temporaries.take("args")];
    return ir.sequence([
      ir.assign(callee, found),
      ir.assign(args, ir.list(lowerArguments())),
      ir.conditional(
        ir.read(callee),
        runtime.callValue(scope, ir.read(callee), ir.read(args)),
        callHelper(hook, node, ir.read(args), level, lowering),
      ),
    ]);
  });
}
