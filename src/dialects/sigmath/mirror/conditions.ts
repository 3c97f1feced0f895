// Conditions are written with JavaScript's own operators, so that TypeScript narrows by them.

import { type Code, marked, separated, ts } from "../../mirror.js";
import type { Expression, ExpressionOf } from "../ast.js";
import { withoutParentheses } from "../walk.js";
import { ANY, type Mirroring } from "./mirroring.js";
import { isPath, type Path, pathOf, read, readTested, repeat } from "./paths.js";

export interface Condition {
  code: Code;
  /** These tests are known to fail once the condition has held, and once it has not, which `code` does not show. */
  notIfTrue: string[];
  notIfFalse: string[];
}

const plain = (code: Code): Condition => ({ code, notIfTrue: [], notIfFalse: [] });

const negated = ({ code, notIfTrue, notIfFalse }: Condition): Condition => ({
  code: ts`!(${code})`,
  notIfTrue: notIfFalse,
  notIfFalse: notIfTrue,
});

/** Mirrors a choice between two values. */
export function choose({ code, notIfTrue, notIfFalse }: Condition, consequent: Code, alternate: Code): Code {
  const unless = (tests: string[]) => tests.map((test) => `${test} ? $$.never : `);
  return ts`(${code} ? ${unless(notIfTrue)}${consequent} : ${unless(notIfFalse)}${alternate})`;
}

export function condition(expression: Expression, mirroring: Mirroring): Condition {
  const node = withoutParentheses(expression);
  return (
    mirroring.nested(() => asTest(node, mirroring) ?? presence(node, mirroring, "isFilled")) ?? plain(ANY)
  );
}

/** Mirrors an expression whose value is a boolean. Returns undefined for any other. */
export function asTest(node: Expression, mirroring: Mirroring): Condition | undefined {
  if (node.kind === "unary" && node.operator === "!") return negated(condition(node.operand, mirroring));
  if (node.kind === "variable") return aliasAsTest(node, mirroring);
  if (node.kind === "call") return callAsTest(node, mirroring);
  if (node.kind !== "binary") return undefined;
  const { left, operator, right } = node;
  switch (operator) {
    case "&&":
    case "||": {
      const [first, second] = [condition(left, mirroring), condition(right, mirroring)];
      const known = operator === "&&" ? "notIfTrue" : "notIfFalse";
      const code = ts`(${first.code} ${operator} ${second.code})`;
      return { ...plain(code), [known]: [...first[known], ...second[known]] };
    }
    case "==":
    case "===":
      return plain(equality(left, right, operator === "==", mirroring));
    case "!=":
    case "!==":
      return negated(plain(equality(left, right, operator === "!=", mirroring)));
    case "<":
    case "<=":
    case ">":
    case ">=":
      return plain(ordering(node, mirroring));
    default:
      return undefined;
  }
}

/** Tests whether a value is not empty, or is not missing. `value` repeats it for the branch in which that holds. */
export function presence(
  node: Expression,
  mirroring: Mirroring,
  test: "isFilled" | "exists",
): Condition & { value: string } {
  const path = pathOf(node, mirroring, true);
  const { guards, value } = readTested(path);
  const tests = [...guards, test === "exists" ? ts`${value} != null` : value, ...measured(node, mirroring)];
  const last = path.steps.at(-1);
  const owner = repeat(path, path.steps.length - 1);
  return {
    code: ts`(${separated(tests, " && ")})`,
    notIfTrue: [],
    notIfFalse: last ? [`$$.${test}In(${owner}, ${JSON.stringify(last.name)})`] : [],
    value: repeat(path),
  };
}

/** Returns a test that a value is not missing, if it is a path. It narrows, and has no marks. */
export function isPresent(node: Expression, mirroring: Mirroring): string[] {
  const path = isPath(withoutParentheses(node)) ? pathOf(node, mirroring) : undefined;
  return path?.variable ? [`${repeat(path)} != null`] : [];
}

/** A list whose length is not 0 is not missing. */
function measured(expression: Expression, mirroring: Mirroring): string[] {
  const node = withoutParentheses(expression);
  const list = node.kind === "call" && isBuiltIn(node, "length", mirroring) ? node.args[0] : undefined;
  return list ? isPresent(list, mirroring) : [];
}

const isBuiltIn = ({ callee }: ExpressionOf<"call">, name: string, mirroring: Mirroring) =>
  callee.name === name && !mirroring.hostFunction(name);

const isLiteral = ({ kind }: Expression) => kind === "string" || kind === "number" || kind === "boolean";

function isZero(expression: Expression): boolean {
  const node = withoutParentheses(expression);
  return node.kind === "string" ? node.value === "" : node.kind === "number" && Number(node.digits) === 0;
}

function comparison(
  left: Path,
  right: Path,
  isLoose: boolean,
  node: Expression,
  readsVariable = false,
): Code {
  const sides = { left: read(left), right: read(right) };
  const mark = { kind: "comparison", span: node.span, ...sides, isLoose, readsVariable } as const;
  return marked(mark, ts`${sides.left} === ${sides.right}`);
}

function equality(left: Expression, right: Expression, isLoose: boolean, mirroring: Mirroring): Code {
  // A fault is shown at the literal, which is the likelier side to be wrong.
  const [subject, other] = isLiteral(left) ? [right, left] : [left, right];
  const paths = [subject, other].map((side) => pathOf(side, mirroring, !isLiteral(side))) as [Path, Path];
  const readsVariable = subject.kind === "variable" && mirroring.variables.isAssigned(subject.name);
  const tests = [comparison(...paths, isLoose, other, readsVariable)];
  if (isLoose && isZero(other)) {
    for (const test of [...isPresent(subject, mirroring), ...measured(subject, mirroring)])
      tests.push(`!(${test})`);
  }
  return ts`(${separated(tests, " || ")})`;
}

function ordering({ left, operator, right }: ExpressionOf<"binary">, mirroring: Mirroring): Code {
  const operands = [left, right].map((side) => mirroring.operand(side, "text", operator));
  const [greater, lesser] = operator.startsWith(">") ? [left, right] : [right, left];
  // A missing value counts as 0, so one that is above 0 is there.
  const isPositive = lesser.kind === "number" && (operator.length === 1 || !isZero(lesser));
  const implied = isPositive ? [...isPresent(greater, mirroring), ...measured(greater, mirroring)] : [];
  return ts`(${separated([ts`$$.test(${separated(operands)})`, ...implied], " && ")})`;
}

/** The condition is repeated only for what it narrows. Its faults are reported where it is assigned. */
function aliasAsTest(node: ExpressionOf<"variable">, mirroring: Mirroring): Condition | undefined {
  const value = mirroring.variables.aliasOf(node.name);
  const test = value && asTest(value, mirroring);
  if (!test) return undefined;
  const variable = read(pathOf(node, mirroring));
  return {
    ...test,
    code: ts`(($$.test(${variable}) || true) && ${marked({ kind: "muted", span: node.span }, test.code)})`,
  };
}

function callAsTest(node: ExpressionOf<"call">, mirroring: Mirroring): Condition | undefined {
  const [first, second] = node.args.map(withoutParentheses);
  const is = (name: string, count: number) => node.args.length === count && isBuiltIn(node, name, mirroring);
  if (first && is("exists", 1)) return presence(first, mirroring, "exists");
  if (first && (is("notempty", 1) || is("if", 1))) return condition(first, mirroring);
  if (!first || !second || !is("contains", 2)) return undefined;

  if (first.kind === "list" && first.items.length > 0 && first.items.every(isLiteral)) {
    const tests = first.items.map((item) => equality(second, item, true, mirroring));
    return plain(ts`(${separated(tests, " || ")})`);
  }
  const whole = mirroring.operand(first, "sized", "contains");
  if (!isLiteral(second)) return plain(ts`$$.test(${whole}, ${mirroring.value(second)})`);
  const part = marked({ kind: "value", span: first.span }, ts`$$.partOf(${whole})`);
  return plain(ts`(${comparison({ start: part, steps: [] }, pathOf(second, mirroring), true, second)})`);
}
