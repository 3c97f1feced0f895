// Makes a template pay for what it does. What is known while compiling, the operations and the constant
// text of a stretch without jumps, is charged once at its start; the sizes of values, as they appear.

import { call, effect, literal, read, sequence } from "../ir/build.js";
import { type RuntimeFunction, runtimeFunction } from "../ir/functions.js";
import type { Expression, Statement, Variable } from "../ir/nodes.js";
import { isComparison } from "../ir/operators.js";
import { boundBy } from "../ir/usage.js";
import { type Mapper, mapChildren } from "../ir/walk.js";

/** A branch of an expression that costs more than this pays only when it is taken. */
const MAX_PREPAID = 32;

/** What entering another file costs, beside the work in it. */
const INCLUDE_STEPS = 4;

const chargeBlock = runtimeFunction("chargeBlock", "any", { pure: false, cheap: true });
const chargeSteps = runtimeFunction("chargeSteps", "any", { pure: false, cheap: true });
const chargeReplacement = runtimeFunction("chargeReplacement", "string", { pure: false, cheap: true });

/** Returns its argument, so it has that type. It counts as pure: what is folded away costs nothing. */
function meter(name: "chargeArgument" | "chargeResult"): RuntimeFunction {
  return runtimeFunction(name, "any", {
    cheap: true,
    variants: [
      { when: ["number"], use: "identity" },
      { when: ["boolean"], use: "identity" },
      { when: ["plain"], use: runtimeFunction(name, "plain", { cheap: true }) },
      { when: ["string"], use: runtimeFunction(name, "string", { cheap: true }) },
    ],
  });
}

const chargeArgument = meter("chargeArgument");
const chargeResult = meter("chargeResult");

export function enforceLimits(body: Statement[]): Statement[] {
  return new Meter().routine(body);
}

class Meter {
  /** The operations met since the last charge was settled. */
  #steps = 0;
  #jumps = 0;
  #variables = new Set<Variable>();

  readonly #mapper: Mapper = {
    expression: (node) => this.#expression(node),
    block: (body) => this.block(body, 0),
  };

  /** The body of a file or a fragment. Each call makes room for all its variables, whichever it uses. */
  routine(body: Statement[]): Statement[] {
    const outer = this.#variables;
    this.#variables = new Set();
    const metered = this.block(body, 0);
    const steps = this.#variables.size;
    this.#variables = outer;
    const [first] = metered;
    return first && steps > MAX_PREPAID ? [effect(spending(steps), first.span), ...metered] : metered;
  }

  /** `overhead` is for the round of a loop, which costs something even if its body is empty. */
  block(body: Statement[], overhead: number): Statement[] {
    const outerSteps = this.#steps;
    const metered: Statement[][] = [];
    let stretch: Statement[] = [];
    let length = 0;
    this.#steps = overhead;

    for (const [index, node] of body.entries()) {
      const jumps = this.#jumps;
      stretch.push(this.#statement(node));
      if (node.kind === "text") length += node.text.length;
      if (this.#jumps === jumps && index < body.length - 1) continue;
      const { span } = stretch[0] as Statement;
      metered.push([effect(call(chargeBlock, [literal(this.#steps), literal(length)], span), span)], stretch);
      stretch = [];
      length = this.#steps = 0;
    }
    this.#steps = outerSteps;
    return metered.flat();
  }

  #statement(node: Statement): Statement {
    this.#steps++;
    for (const variable of boundBy(node)) this.#variables.add(variable);
    switch (node.kind) {
      case "output":
        return { ...node, value: this.#expression(node.value), charged: true };
      case "break":
      case "continue":
      case "return":
        this.#jumps++;
        return node;
      case "each":
        return {
          ...mapChildren({ ...node, body: [] }, this.#mapper),
          body: node.body.length > 0 ? this.block(node.body, 1) : [effect(spending(1), node.span)],
        };
      case "while":
        return {
          ...node,
          test: this.#deferred(node.test, 0),
          update: node.update && this.#deferred(node.update, 0),
          body: this.block(node.body, 0),
        };
      case "filter": {
        const filter = mapChildren(node, this.#mapper);
        return { ...filter, result: call(chargeReplacement, [filter.result, read(node.text)], node.span) };
      }
      case "include": {
        this.#steps += INCLUDE_STEPS + node.fills.length;
        const include = mapChildren(node, this.#mapper);
        if (typeof include.path === "string") return include;
        return { ...include, path: { ...include.path, value: weighed(include.path.value) } };
      }
      default:
        return mapChildren(node, this.#mapper);
    }
  }

  #expression(original: Expression): Expression {
    this.#steps++;
    if (original.kind === "read" || original.kind === "assign") this.#variables.add(original.variable);
    switch (original.kind) {
      case "fragment":
        return { ...original, body: this.routine(original.body) };
      case "once":
        return original;
      case "conditional":
        return {
          ...original,
          test: this.#expression(original.test),
          consequent: this.#deferred(original.consequent, MAX_PREPAID),
          alternate: this.#deferred(original.alternate, MAX_PREPAID),
        };
      case "logical":
        return {
          ...original,
          left: this.#expression(original.left),
          right: this.#deferred(original.right, MAX_PREPAID),
        };
      default:
        return withSizes(mapChildren(original, this.#mapper));
    }
  }

  /** An expression that pays for itself each time it runs, if it costs more than `prepaid`. */
  #deferred(node: Expression, prepaid: number): Expression {
    const before = this.#steps;
    const metered = this.#expression(node);
    const cost = this.#steps - before;
    if (cost <= prepaid) return metered;
    this.#steps = before;
    return sequence([spending(cost), metered]);
  }
}

function spending(steps: number): Expression {
  return call(chargeSteps, [literal(steps)]);
}

function weighed(value: Expression): Expression {
  const isSmall = value.kind === "literal" && String(value.value).length < MAX_PREPAID;
  return isSmall || value.kind === "context" ? value : call(chargeArgument, [value], value.span);
}

/** Adds the charges that depend on how large the operands and the result are. */
function withSizes(node: Expression): Expression {
  switch (node.kind) {
    case "call":
      return node.callee.cheap
        ? node
        : call(chargeResult, [{ ...node, args: node.args.map(weighed) }], node.span);
    case "host":
    case "concat":
      return call(chargeResult, [node], node.span);
    case "member":
      return node.key.kind === "literal" ? node : { ...node, key: weighed(node.key) };
    case "binary":
      // Comparing reads no further than the shorter side.
      return isComparison(node.operator) && node.right.kind !== "literal"
        ? { ...node, left: weighed(node.left) }
        : node;
    default:
      return node;
  }
}
