// Built-in blocks and sections become conditions and loops. Any other block is a call with functions for its bodies.

import * as ir from "../../ir/build.js";
import type { Expression, Statement } from "../../ir/nodes.js";
import type { Block, Operand, Program } from "./ast.js";
import {
  type Bodies,
  BUILT_IN_BLOCKS,
  callHelper,
  isMissing,
  lowerCall,
  lowerHash,
  lowerOperand,
  lowerOptions,
  missingHook,
  type Target,
  targetOf,
} from "./calls.js";
import { type Level, Optional } from "./level.js";
import type { Lowering } from "./lowering.js";
import { contextOf, lowerPath } from "./paths.js";
import { lowerClosure, lowerProgram, lowerScoped } from "./program.js";
import * as runtime from "./runtime.js";

const noValue = () => ir.literal(undefined);

export function lowerBlock(node: Block, level: Level, lowering: Lowering): Statement[] {
  const target = targetOf(node, level, lowering);
  if (target.kind === "name" || target.kind === "value") return lowerSection(node, target, level, lowering);
  const isBuiltIn = target.kind === "built-in";
  if (isBuiltIn && BUILT_IN_BLOCKS.has(target.name) && node.params.length === 1)
    return lowerBuiltIn(node, target.name, level, lowering);

  const span = lowering.spanOf(node);
  const { bodies, statements } = lowerBodies(node, level, lowering);
  const value = lowerCall(node, target, level, lowering, bodies);
  // `{{#lookup a b}}` prints data, which must not become a way around escaping.
  if (isBuiltIn && (lowering.settings.untrusted || lowering.escaping === "context"))
    return [lowering.print(value, span)];
  return [...statements, lowering.printRaw(value, span)];
}

function lowerBuiltIn(node: Block, name: string, level: Level, lowering: Lowering): Statement[] {
  const { temporaries } = level.routine;
  const span = lowering.spanOf(node);
  const argument = lowerOperand(node.params[0] as Operand, level, lowering);
  const hash = lowerHash(node, level, lowering);
  const inner = level.hasContext
    ? level
    : { ...level, scope: new Optional(temporaries.take("scope")), hasContext: true };
  const inPlace = (program: Program | undefined) => lowerInPlace(program, inner, node, lowering);

  let statement: Statement;
  if (name === "if" || name === "unless") {
    const test = runtime.isTrue(level.scope.read(), argument, hash && ir.property(hash, "includeZero"));
    statement = ir.when(
      name === "if" ? test : ir.unary("!", test),
      inPlace(node.program),
      inPlace(node.inverse),
      span,
    );
  } else if (name === "each") {
    statement = lowerLoop(
      node,
      true,
      runtime.each(level.scope.read(), argument, hash),
      inPlace(node.inverse),
      level,
      lowering,
    );
  } else {
    const scope = temporaries.take("scope");
    const value = (index: number) => (index === 0 ? ir.property(ir.read(scope), "context") : noValue());
    const body = lowerScoped(
      node.program,
      scope,
      value,
      { ...level, isRoot: false, hasContext: true },
      span,
      lowering,
    );
    const test = ir.assign(scope, runtime.enterWith(level.scope.read(), argument, hash));
    statement = ir.when(test, body, inPlace(node.inverse), span);
  }
  if (inner === level || !inner.scope.isRead) return [statement];
  return [ir.effect(ir.assign(inner.scope.variable, runtime.inner(level.scope.read())), span), statement];
}

/** Lowers a body that keeps the context around it. */
function lowerInPlace(
  program: Program | undefined,
  level: Level,
  node: Block,
  lowering: Lowering,
): Statement[] {
  return lowerProgram(program, noValue, undefined, level, lowering.spanOf(node), lowering);
}

/** `start` gives the runtime's loop, or undefined if `otherwise` is to run. */
function lowerLoop(
  node: Block,
  isEach: boolean,
  start: Expression,
  otherwise: Statement[],
  level: Level,
  lowering: Lowering,
): Statement {
  const { temporaries } = level.routine;
  const span = lowering.spanOf(node);
  const [loop, scope] = [temporaries.take("loop"), temporaries.take("scope")];
  const values = [ir.property(ir.read(scope), "context"), ir.property(ir.read(loop), "key")];
  const outer = { ...level, isRoot: false, hasContext: false, loop: isEach ? loop : undefined };
  const body = lowerScoped(node.program, scope, (index) => values[index] ?? noValue(), outer, span, lowering);
  const test = ir.assign(scope, runtime.next(ir.read(loop)));
  return ir.when(ir.assign(loop, start), [{ kind: "while", test, body, span }], otherwise, span);
}

/** Under escaping by context, `statements` must come just before the output of the helper's result. */
function lowerBodies(
  node: Block,
  level: Level,
  lowering: Lowering,
): { bodies: Bodies; statements: Statement[] } {
  const span = lowering.spanOf(node);
  const statements: Statement[] = [];
  const bodies = [node.program, node.inverse].map((program) => {
    if (program === undefined) return undefined;
    const [fragment, captured] = lowerClosure(program, false, level, span, lowering);
    const count = program.blockParams && ir.literal(program.blockParams.length);
    if (lowering.escaping !== "context") return runtime.body(level.scope.read(), fragment, count, captured);
    const variable = level.routine.temporaries.take("body");
    statements.push(ir.effect(ir.assign(variable, { ...fragment, inPlace: true }), span));
    return runtime.body(level.scope.read(), ir.read(variable), count, captured);
  });
  return { bodies, statements };
}

/** Lowers a block that names no helper, as in `{{#people}}…{{/people}}`. */
function lowerSection(node: Block, target: Target, level: Level, lowering: Lowering): Statement[] {
  const { settings } = lowering;
  const span = lowering.spanOf(node);
  const isName = target.kind === "name";
  const asLoop = (value: Expression) => {
    const otherwise = lowerInPlace(node.inverse, level, node, lowering);
    return lowerLoop(node, false, runtime.section(level.scope.read(), value), otherwise, level, lowering);
  };
  const hasHook = settings.hosts.get("blockHelperMissing") || (isName && missingHook(lowering));
  const needsBodies = isName && !settings.untrusted && lowering.escaping !== "context";
  if (!hasHook && !needsBodies) return [asLoop(lowerCall(node, target, level, lowering))];

  const value = level.routine.temporaries.take("value");
  const found = isName
    ? lowerPath(target.path, "printed", level, lowering)
    : lowerCall(node, target, level, lowering);
  const start = ir.assign(value, found);
  const asCall = (at: Level) => lowerSectionCall(node, target, ir.read(value), at, lowering);
  if (hasHook || level.isRare) return [ir.effect(start, span), ...asCall(level)];
  // A function may render the block itself, so the block is lowered a second time for that.
  return [
    ir.when(runtime.isFunction(start), asCall({ ...level, isRare: true }), [asLoop(ir.read(value))], span),
  ];
}

/** Lowers a section as Handlebars runs it: a function or `helperMissing` may see it, then `blockHelperMissing`. */
function lowerSectionCall(
  node: Block,
  target: Target,
  found: Expression,
  level: Level,
  lowering: Lowering,
): Statement[] {
  const span = lowering.spanOf(node);
  const scope = level.scope.read();
  const variable = level.routine.temporaries.take("options");
  const options = ir.read(variable);
  const { bodies, statements } = lowerBodies(node, level, lowering);
  const created = lowerOptions({ ...node, hash: undefined }, target.name, level, lowering, bodies);

  let value = found;
  if (target.kind === "name") {
    const called = lowering.settings.untrusted
      ? noValue()
      : runtime.callValue(scope, found, ir.list([options]));
    value = ir.conditional(runtime.isFunction(found), called, found);
    const missing = missingHook(lowering);
    // The built-in `helperMissing` gives undefined, also for null.
    const otherwise = missing ? callHelper(missing, node, [options], level, lowering) : noValue();
    if (!lowering.settings.strict) value = ir.conditional(isMissing(found), otherwise, value);
  }
  const hook = lowering.settings.hosts.get("blockHelperMissing");
  const text = hook
    ? callHelper(hook, node, [value, options], level, lowering, contextOf(level))
    : runtime.renderSection(scope, value, options);
  return [...statements, lowering.printRaw(ir.sequence([ir.assign(variable, created), text]), span)];
}
