// Finds the template's own text: the values that it wrote as literals or has escaped itself. They print as
// they are.

import * as ir from "../../../ir/build.js";
import { toText } from "../../../ir/common.js";
import { type RuntimeName, runtimeFunction } from "../../../ir/functions.js";
import type { Expression, Statement, Variable } from "../../../ir/nodes.js";
import { boundBy } from "../../../ir/usage.js";
import { rewrite, walk } from "../../../ir/walk.js";

const verbatim = runtimeFunction("verbatim", "any", { cheap: true });

/** A template that calls one of these functions is taken to be doing its own escaping. */
const SELF_ESCAPING_CALLS = new Set<RuntimeName>(["raw", "toJson", "join", "replace"]);

/** A value that is made of more variables than this counts as data, which keeps the generated test short. */
const MAX_VARIABLES = 16;

const NO = ir.literal(false);

const isSelfEscapingCall = (value: Expression) =>
  value.kind === "host" || (value.kind === "call" && SELF_ESCAPING_CALLS.has(value.callee.name));

const isJoined = (value: Expression) =>
  value.kind === "concat" || (value.kind === "call" && value.callee.name === "plus");

/** Tells which of one file's expressions give the template's own text, and not data. */
export class OwnText {
  /** A variable may hold data now and own text later, so a flag beside it says which while rendering. */
  readonly #flags = new Map<Variable, Variable>();
  /** Records the literals that are assigned to each variable. */
  readonly #literals = new Map<Variable, string[]>();

  constructor(body: Statement[]) {
    const unfollowed = new Set<Variable>();
    const follow = (variable: Variable) => this.#flags.set(variable, ir.variable("isOwn"));
    walk(body, (node) => {
      if (node.kind === "assign") {
        follow(node.variable);
        const literals = this.#literals.get(node.variable) ?? [];
        if (literals.length < MAX_VARIABLES) literals.push(...literalResults(node.value));
        this.#literals.set(node.variable, literals);
      } else if (node.kind === "each") {
        if (node.items.kind === "list") follow(node.item);
      } else {
        for (const variable of boundBy(node)) unfollowed.add(variable);
      }
      // A fragment may call itself, and its flag could then belong to another call than its variable.
      if (node.kind === "fragment")
        walk(node.body, (inner) => inner.kind === "assign" && unfollowed.add(inner.variable));
    });
    for (const variable of unfollowed) this.#flags.delete(variable);
  }

  /** Sets a variable's flag wherever the variable is set. */
  withFlags(body: Statement[]): Statement[] {
    const setFlag = (variable: Variable, isOwn: Expression) => {
      const flag = this.#flags.get(variable);
      return flag ? [ir.assign(flag, isOwn)] : [];
    };
    return rewrite(body, {
      expression: (node) =>
        node.kind === "assign" && this.#flags.has(node.variable)
          ? ir.sequence([node, ...setFlag(node.variable, this.#test([node.value])), ir.read(node.variable)])
          : node,
      statement: (node) => {
        if (node.kind !== "each") return node;
        // The body may assign the list's variables, so only items that need no flag count.
        const isOwn = node.items.kind === "list" ? this.#test(node.items.items) : NO;
        const flags = boundBy(node).flatMap((variable) =>
          setFlag(variable, variable === node.item && isOwn.kind === "literal" ? isOwn : NO),
        );
        return { ...node, body: [...flags.map((flag) => ir.effect(flag, node.span)), ...node.body] };
      },
    });
  }

  /** Marks the results of `value` that are the template's own, so that the tracker does not escape them. */
  mark(value: Expression): Expression {
    if (value.kind === "conditional")
      return { ...value, consequent: this.mark(value.consequent), alternate: this.mark(value.alternate) };
    if (value.kind === "logical" && value.operator === "??")
      return { ...value, left: this.mark(value.left), right: this.mark(value.right) };
    const isOwn = this.#test([value]);
    return isOwn === NO ? value : ir.call(verbatim, [value, isOwn], value.span);
  }

  /** Returns the literals that `value` may print unchanged. */
  literalsIn(value: Expression): string[] {
    return value.kind === "read" ? (this.#literals.get(value.variable) ?? []) : literalResults(value);
  }

  /** Builds an expression that says whether `values` are all the template's own. It must run after them. */
  #test(values: Expression[]): Expression {
    const flags = new Set<Variable>();
    const mayBeOwn = (value: Expression): boolean => {
      if (value.kind === "literal" || isSelfEscapingCall(value)) return true;
      const flag = value.kind === "read" && this.#flags.get(value.variable);
      if (flag) return flags.add(flag).size <= MAX_VARIABLES;
      const sources = sourcesOf(value);
      if (sources.length === 0 || !sources.every(mayBeOwn)) return false;
      // A later operand could change the flag that an earlier operand depends on.
      return !(isJoined(value) && assignsAny(sources, flags));
    };
    if (!values.every(mayBeOwn)) return NO;
    return [...flags].reduce((rest, flag) => ir.logical("&&", ir.read(flag), rest), ir.literal(true));
  }
}

/**
 * Splits a joined text into its parts if the template is escaping it itself: with a call such as `replace`,
 * quotes around a CSV field, or a JSON escape. Returns undefined for any other text, which is one value.
 */
export function selfEscapedParts(value: Expression, format: "csv" | "json"): Expression[] | undefined {
  const parts = partsOf(value);
  const literals = parts.map((part) => (part.kind === "literal" ? String(part.value) : ""));
  const isEscaped =
    format === "csv"
      ? literals[0]?.startsWith('"') && literals.at(-1)?.endsWith('"')
      : literals.some((text) => /\\["\\nrtu]/.test(text));
  return isEscaped || parts.some(isSelfEscapingCall) ? parts : undefined;
}

function partsOf(value: Expression): Expression[] {
  if (value.kind === "concat") return value.parts.flatMap(partsOf);
  return value.kind === "call" && value.callee === toText ? value.args.flatMap(partsOf) : [value];
}

/** Returns the operands whose text an expression passes on unchanged. */
function sourcesOf(value: Expression): Expression[] {
  switch (value.kind) {
    case "conditional":
      return [value.consequent, value.alternate];
    case "logical":
      return [value.left, value.right];
    case "sequence":
      return value.steps.slice(-1);
    case "concat":
      return value.parts;
    case "call":
      return isJoined(value)
        ? value.args
        : value.args.filter((_, index) => index === value.callee.returnsArgument);
    default:
      return [];
  }
}

function assignsAny(values: Expression[], variables: Set<Variable>): boolean {
  let found = false;
  if (variables.size > 0)
    walk(values, (node) => (found ||= node.kind === "assign" && variables.has(node.variable)));
  return found;
}

function literalResults(value: Expression): string[] {
  if (value.kind === "literal") return [String(value.value ?? "")];
  if (value.kind === "call" && value.callee.name === "raw") return value.args.flatMap(literalResults);
  return isJoined(value) ? [] : sourcesOf(value).flatMap(literalResults);
}
