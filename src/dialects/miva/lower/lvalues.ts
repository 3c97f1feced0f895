// These functions lower the reading, assigning and referencing of lvalues.

import { call, context, literal, logical } from "../../../ir/build.js";
import type { Expression } from "../../../ir/nodes.js";
import { asInteger, asText } from "../coerce.js";
import * as rt from "../runtime.js";
import type { LValue, Step, TermOf } from "../syntax.js";
import type { Lowering } from "./lowering.js";
import { lowerTerm } from "./terms.js";
import { spellings } from "./variable-table.js";

const CLOCK = /^(?:dyn_)?(time_t|tm_(?:year|mon|mday|hour|min|sec|wday|yday)|stm_(?:mon|wday))$/;

type Access = "read" | "change" | "replace";

function noteInput(
  { file, definition }: Lowering,
  { scope, name }: TermOf<"variable">,
  access: Access,
): void {
  const key = name.toLowerCase();
  if (scope === "local") return;
  if (scope === "bare" && definition?.parameters.some((parameter) => parameter.name.toLowerCase() === key))
    return;
  const group = scope === "system" ? "system" : file.inStore && scope !== "setting" ? "global" : undefined;
  if (group !== undefined) file.inputs.set(group, group);
  else if (!file.inputs.has(key)) file.inputs.set(key, access === "replace" ? undefined : name);
}

/** Returns the variable that an lvalue starts from, before its members and indexes. */
function root(lowering: Lowering, lvalue: LValue, access: Access): Expression {
  const { file, locals } = lowering;
  if (lvalue.kind === "named") {
    return call(
      rt.named,
      [locals.frame, literal(file.inStore), lowerTerm(lowering, lvalue.name)],
      lvalue.span,
    );
  }
  noteInput(lowering, lvalue, access);
  const { scope, name } = lvalue;
  if (scope !== "bare") return (scope === "local" ? locals : file.variables).variable(scope, name);
  const global = file.variables.variable("global", name);
  if (access === "replace" && file.inStore) return global;
  const candidates = [locals.variable("local", name), global];
  return access === "read"
    ? call(rt.bare, [file.variables.variable("system", name), ...candidates])
    : call(rt.either, candidates);
}

function keys(lowering: Lowering, steps: Step[]): Expression[] {
  return steps.map(({ kind, key }) => (kind === "index" ? asInteger : asText)(lowerTerm(lowering, key)));
}

/** Returns the clock field that a system variable such as `s.tm_year` falls back to if the data lacks it. */
export function clockField(lvalue: LValue): string | undefined {
  const isSystem = lvalue.kind === "variable" && (lvalue.scope === "system" || lvalue.scope === "bare");
  return isSystem ? CLOCK.exec(lvalue.name.toLowerCase())?.[1] : undefined;
}

export function getLValue(lowering: Lowering, lvalue: LValue): Expression {
  let value = call(rt.get, [root(lowering, lvalue, "read")], lvalue.span);
  const field = clockField(lvalue);
  if (field) value = logical("??", value, call(rt.clock, [lowering.file.frame, context, literal(field)]));
  for (const { kind, key } of lvalue.steps) {
    // A member's name is constant here, because only MEMBER attributes compute one and they are only assigned
    // to.
    value =
      kind === "member" && key.kind === "constant"
        ? call(rt.member, [value, ...spellings(`${key.value}`)], lvalue.span)
        : call(rt.element, [value, lowerTerm(lowering, key)], lvalue.span);
  }
  return value;
}

export function setLValue(lowering: Lowering, lvalue: LValue, value: Expression): Expression {
  const isWhole =
    lvalue.steps.length === 0 ||
    (lvalue.kind === "variable" && lowering.file.inStore && lvalue.scope === "bare");
  return call(
    rt.set,
    [root(lowering, lvalue, isWhole ? "replace" : "change"), value, ...keys(lowering, lvalue.steps)],
    lvalue.span,
  );
}

/** Lowers an lvalue to a runtime `Variable`, through which it can be read and changed. */
export function referTo(
  lowering: Lowering,
  lvalue: LValue,
  access: "read" | "change" = "change",
): Expression {
  const start = root(lowering, lvalue, access);
  return lvalue.steps.length === 0
    ? start
    : call(rt.reference, [start, ...keys(lowering, lvalue.steps)], lvalue.span);
}

/** Returns the variable if it can become an alias of another, which a member or an element cannot. */
export function rebindable(lowering: Lowering, lvalue: LValue): Expression | undefined {
  return lvalue.steps.length === 0 ? root(lowering, lvalue, "replace") : undefined;
}
