import type { Problem, Span } from "../diagnostics/problem.js";
import { callFragment, fail } from "./common.js";
import type { RuntimeFunction } from "./functions.js";
import type {
  BinaryOperator,
  Expression,
  HostFunction,
  LogicalOperator,
  Primitive,
  Statement,
  UnaryOperator,
  Variable,
} from "./nodes.js";

export const data: Expression = { kind: "data" };
export const context: Expression = { kind: "context" };
export const depth: Expression = { kind: "depth" };

export function variable(name: string): Variable {
  return { name };
}

export function temporary(name: string): Variable {
  return { name, isTemporary: true };
}

export function literal(value: Primitive): Expression {
  return { kind: "literal", value };
}

export function read(variable: Variable, span?: Span): Expression {
  return { kind: "read", variable, span };
}

export function assign(variable: Variable, value: Expression): Expression {
  return { kind: "assign", variable, value };
}

export function member(object: Expression, key: Expression | string, span?: Span): Expression {
  return { kind: "member", object, key: typeof key === "string" ? literal(key) : key, span };
}

export function property(object: Expression, name: string, span?: Span): Expression {
  return { kind: "property", object, name, span };
}

export function list(items: Expression[]): Expression {
  return { kind: "list", items };
}

export function record(entries: [string, Expression][]): Expression {
  return { kind: "record", entries };
}

export function call(callee: RuntimeFunction, args: Expression[], span?: Span): Expression {
  return { kind: "call", callee, args, span };
}

/** Unless a `receiver` is given, `this` is the render context, or an empty object if the render has none. */
export function host(
  callee: HostFunction,
  args: Expression[],
  span: Span,
  receiver: Expression = logical("??", context, record([])),
): Expression & { kind: "host" } {
  return { kind: "host", callee, args, span, receiver };
}

/** Builds an expression that throws the problem when a render reaches it. */
export function failure({ code, reason }: Problem, span: Span): Expression {
  return call(fail, [literal(code), literal(reason)], span);
}

export function unary(operator: UnaryOperator, operand: Expression): Expression {
  return { kind: "unary", operator, operand };
}

export function binary(operator: BinaryOperator, left: Expression, right: Expression): Expression {
  return { kind: "binary", operator, left, right };
}

export function logical(operator: LogicalOperator, left: Expression, right: Expression): Expression {
  return { kind: "logical", operator, left, right };
}

export function conditional(test: Expression, consequent: Expression, alternate: Expression): Expression {
  return { kind: "conditional", test, consequent, alternate };
}

export function sequence(steps: Expression[]): Expression {
  return steps.length > 1 ? { kind: "sequence", steps } : (steps[0] ?? literal(undefined));
}

export function concat(parts: Expression[]): Expression {
  return parts.length > 1 ? { kind: "concat", parts } : (parts[0] ?? literal(""));
}

export function once(value: Expression): Expression {
  return { kind: "once", value };
}

export function fragment(params: Variable[], body: Statement[], markup: boolean): Expression {
  return { kind: "fragment", params, body, markup };
}

/** Builds an expression whose value is the text that `body` prints. */
export function capture(body: Statement[], markup: boolean): Expression {
  return call(callFragment, [fragment([], body, markup)]);
}

export function text(text: string, span: Span): Statement {
  return { kind: "text", text, span };
}

export function output(value: Expression, span: Span): Statement {
  return { kind: "output", value, span, charged: false };
}

export function effect(value: Expression, span: Span): Statement {
  return { kind: "effect", value, span };
}

export function when(test: Expression, body: Statement[], otherwise: Statement[], span: Span): Statement {
  return { kind: "if", branches: [{ test, body, span }], otherwise, span };
}
