// These functions build the JavaScript syntax tree. Template text enters generated code only through
// `literal`.

import type * as ES from "estree";
import type { Primitive } from "../ir/nodes.js";

export type { ES };

export const id = (name: string): ES.Identifier => ({ type: "Identifier", name });

export function literal(value: Primitive): ES.Expression {
  if (value === undefined) return id("undefined");
  if (typeof value !== "number") return { type: "Literal", value };
  if (value < 0 || Object.is(value, -0)) return unary("-", literal(-value));
  return Number.isFinite(value) ? { type: "Literal", value } : id(String(value));
}

export function unary(operator: ES.UnaryOperator, argument: ES.Expression): ES.Expression {
  return { type: "UnaryExpression", operator, prefix: true, argument };
}

export function binary(
  operator: ES.BinaryOperator,
  left: ES.Expression,
  right: ES.Expression,
): ES.Expression {
  return { type: "BinaryExpression", operator, left, right };
}

export function logical(
  operator: ES.LogicalOperator,
  left: ES.Expression,
  right: ES.Expression,
): ES.Expression {
  return { type: "LogicalExpression", operator, left, right };
}

export function conditional(
  test: ES.Expression,
  consequent: ES.Expression,
  alternate: ES.Expression,
): ES.Expression {
  return { type: "ConditionalExpression", test, consequent, alternate };
}

export function sequence(expressions: ES.Expression[]): ES.Expression {
  return expressions.length > 1
    ? { type: "SequenceExpression", expressions }
    : (expressions[0] as ES.Expression);
}

/** The printer recurses along a chain of `+`, so a long one is bracketed into groups. */
const MAX_TERMS = 64;

export function sum(terms: ES.Expression[]): ES.Expression {
  if (terms.length <= MAX_TERMS) return terms.reduce((left, right) => binary("+", left, right));
  const groups: ES.Expression[] = [];
  for (let from = 0; from < terms.length; from += MAX_TERMS)
    groups.push(sum(terms.slice(from, from + MAX_TERMS)));
  return sum(groups);
}

/** An expression that can be assigned to. */
export type Reference = ES.Identifier | ES.MemberExpression;

export function assign(
  left: Reference,
  right: ES.Expression,
  operator: ES.AssignmentOperator = "=",
): ES.Expression {
  return { type: "AssignmentExpression", operator, left, right };
}

export function increment(argument: Reference): ES.Expression {
  return { type: "UpdateExpression", operator: "++", prefix: false, argument };
}

export const isIdentifierName = (name: string) => /^[a-z_$][\w$]*$/i.test(name);

export function member(object: ES.Expression, key: string | ES.Expression): ES.MemberExpression {
  const isWord = typeof key === "string" && isIdentifierName(key);
  const property = typeof key !== "string" ? key : isWord ? id(key) : literal(key);
  return { type: "MemberExpression", object, property, computed: !isWord, optional: false };
}

export function call(callee: ES.Expression, args: (ES.Expression | ES.SpreadElement)[]): ES.Expression {
  return { type: "CallExpression", callee, arguments: args, optional: false };
}

/** Marks a call that bundlers may drop if its result is unused. */
export const pure = (call: ES.Expression) => ({ type: "PureCall", call }) as unknown as ES.Expression;

export const spread = (argument: ES.Expression): ES.SpreadElement => ({ type: "SpreadElement", argument });

export const array = (elements: ES.Expression[]): ES.Expression => ({ type: "ArrayExpression", elements });

export function property(key: string, value: ES.Expression): ES.Property {
  // Without brackets, the key `__proto__` would set the object's prototype.
  const computed = key === "__proto__";
  const isWord = !computed && isIdentifierName(key);
  const shorthand = isWord && value.type === "Identifier" && value.name === key;
  return {
    type: "Property",
    kind: "init",
    method: false,
    computed,
    shorthand,
    key: isWord ? id(key) : literal(key),
    value,
  };
}

/** In an object literal, this property leaves the object without a prototype. */
export const NO_PROTOTYPE: ES.Property = { ...property("key", literal(null)), key: id("__proto__") };

export const object = (properties: ES.Property[]): ES.Expression => ({
  type: "ObjectExpression",
  properties,
});

export function yields(argument?: ES.Expression, delegate = false): ES.Expression {
  return { type: "YieldExpression", argument, delegate };
}

export const block = (body: ES.Statement[]): ES.BlockStatement => ({ type: "BlockStatement", body });

export const statement = (expression: ES.Expression): ES.Statement => ({
  type: "ExpressionStatement",
  expression,
});

export const set = (target: Reference, value: ES.Expression, operator?: ES.AssignmentOperator) =>
  statement(assign(target, value, operator));

export const returns = (argument?: ES.Expression): ES.Statement => ({ type: "ReturnStatement", argument });

export function declare(
  kind: "const" | "let",
  target: ES.Pattern,
  init?: ES.Expression,
): ES.VariableDeclaration {
  return {
    type: "VariableDeclaration",
    kind,
    declarations: [{ type: "VariableDeclarator", id: target, init }],
  };
}

export function when(
  test: ES.Expression,
  body: ES.Statement[],
  otherwise: ES.Statement[] = [],
): ES.Statement {
  const [only] = otherwise;
  const alternate = otherwise.length === 1 && only?.type === "IfStatement" ? only : only && block(otherwise);
  return { type: "IfStatement", test, consequent: block(body), alternate };
}

export function labelled(label: ES.Identifier | undefined, body: ES.Statement): ES.Statement {
  return label ? { type: "LabeledStatement", label, body } : body;
}

export const breaks = (label?: ES.Identifier): ES.Statement => ({ type: "BreakStatement", label });

/** The parts that a function declaration, a function expression and an arrow function have in common. */
export interface Callable {
  params: ES.Identifier[];
  body: ES.BlockStatement;
  generator?: boolean;
}

export function closure(parts: Callable): ES.Expression {
  return parts.generator
    ? { type: "FunctionExpression", ...parts }
    : { type: "ArrowFunctionExpression", expression: false, ...parts };
}

export function declareFunction(name: ES.Identifier, parts: Callable): ES.FunctionDeclaration {
  return { type: "FunctionDeclaration", id: name, ...parts };
}
