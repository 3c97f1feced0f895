import { TEXT_FUNCTIONS } from "../../../runtime/wiki/dispatch.js";
import * as exported from "../../../runtime/wiki/index.js";
import * as ir from "../../ir/build.js";
import type { Expression } from "../../ir/nodes.js";
import { runtimeFunction } from "../shared/runtime.js";
import type { Braces } from "./ast.js";
import { branch, type Content, computed, TRIMMED, trimmed } from "./content.js";
import { lowerExpr, lowerIfExpr } from "./expression.js";
import type { Lowering } from "./lower.js";
import * as runtime from "./runtime.js";
import { lowerIfExist, lowerTag } from "./site.js";
import { lowerSwitch } from "./switch.js";
import { lowerTime } from "./time.js";
import type { Head } from "./transclude.js";
import { callOrFold } from "./value.js";

const MOST_TEXT_ARGUMENTS = 4;

/** Gives a function's arguments, lowering each on demand. Argument 0 is the one after the colon. */
export class FunctionCall {
  readonly span;
  readonly parts;

  constructor(
    readonly head: Head,
    readonly first: Content,
    readonly braces: Braces,
    readonly lowering: Lowering,
  ) {
    this.span = braces.span;
    this.parts = braces.parts;
  }

  /** Returns an argument trimmed, or empty content if it is not given. */
  content(index: number): Content {
    const part = this.parts[index - 1];
    return trimmed(part ? this.lowering.wholePart(part) : index === 0 ? this.first : []);
  }

  value(index: number): Expression {
    return this.lowering.value(this.content(index));
  }

  values(most = Infinity): Expression[] {
    return Array.from({ length: Math.min(most, this.parts.length + 1) }, (_, index) => this.value(index));
  }
}

type Lower = (call: FunctionCall) => Content;

const lowerIf: Lower = (call) => branch(call.value(0), call.content(1), call.content(2), call.span);

const lowerIfEq: Lower = (call) =>
  branch(
    callOrFold(runtime.same, [call.value(0), call.value(1)]),
    call.content(2),
    call.content(3),
    call.span,
  );

const lowerIfError: Lower = (call) => {
  const { span } = call;
  const tested = call.value(0);
  if (call.parts.length > 1)
    return branch(callOrFold(runtime.hasError, [tested]), call.content(1), call.content(2), span);
  const kept = call.lowering.variable("tested");
  const test = ir.call(runtime.hasError, [ir.assign(kept, tested)]);
  return branch(test, call.content(1), computed(ir.read(kept), span, TRIMMED), span);
};

const lowerPlural: Lower = (call) => {
  const [count, ...forms] = call.values() as [Expression, ...Expression[]];
  return computed(ir.call(runtime.plural, [count, ir.list(forms)], call.span), call.span);
};

const exportNames = new Map<unknown, string>(Object.entries(exported).map(([name, run]) => [run, name]));

const textFunctions = [...TEXT_FUNCTIONS].map(([name, run]): [string, Lower] => {
  const callee = runtimeFunction(exportNames.get(run) as keyof typeof exported, "string");
  return [
    name,
    (call) => computed(callOrFold(callee, call.values(MOST_TEXT_ARGUMENTS), call.span), call.span),
  ];
});

/** The keys are in lower case. */
export const FUNCTIONS: ReadonlyMap<string, Lower> = new Map<string, Lower>([
  ["#if", lowerIf],
  ["#ifeq", lowerIfEq],
  ["#iferror", lowerIfError],
  ["#ifexpr", lowerIfExpr],
  ["#ifexist", lowerIfExist],
  ["#tag", lowerTag],
  ["#expr", (call) => lowerExpr(call.first, call.span, call.lowering)],
  ["#switch", lowerSwitch],
  ["#time", (call) => lowerTime(call, call.value(3))],
  ["#timel", (call) => lowerTime(call, ir.literal("1"))],
  ["plural", lowerPlural],
  ...textFunctions,
]);
