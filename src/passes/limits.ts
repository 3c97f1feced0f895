// Makes a template pay for what it does. What is known while compiling, the operations and the constant
// text of a stretch without jumps, is charged once at its start; the sizes of values, as they appear.

import { binary, call, conditional, effect, literal, logical, member, read, sequence } from "../ir/build.js";
import { type RuntimeFunction, runtimeFunction } from "../ir/functions.js";
import { mapList } from "../ir/lists.js";
import type { Expression, Statement, Variable } from "../ir/nodes.js";
import { isComparison } from "../ir/operators.js";
import { boundBy } from "../ir/usage.js";
import { type Mapper, mapChildren, withFilter } from "../ir/walk.js";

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
  /** These nodes recur all through a large file, so each is made once and shared. */
  readonly #charges = new Map<string, Expression[]>();
  readonly #weighedReads = new Map<Variable, Expression>();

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
    const metered: Statement[] = [];
    let stretch: Statement[] = [];
    let length = 0;
    this.#steps = overhead;

    for (const [index, node] of body.entries()) {
      const jumps = this.#jumps;
      stretch.push(this.#statement(node));
      if (node.kind === "text") length += node.text.length;
      if (this.#jumps === jumps && index < body.length - 1) continue;
      const { span } = stretch[0] as Statement;
      metered.push(effect(call(chargeBlock, this.#blockCost(length), span), span));
      for (const statement of stretch) metered.push(statement);
      stretch = [];
      length = this.#steps = 0;
    }
    this.#steps = outerSteps;
    return metered;
  }

  #blockCost(length: number): Expression[] {
    const key = `${this.#steps} ${length}`;
    const args = this.#charges.get(key) ?? [literal(this.#steps), literal(length)];
    this.#charges.set(key, args);
    return args;
  }

  #weighed(value: Expression): Expression {
    if (value.kind !== "read" || value.span) return weighed(value);
    const node = this.#weighedReads.get(value.variable) ?? weighed(value);
    this.#weighedReads.set(value.variable, node);
    return node;
  }

  #statement(node: Statement): Statement {
    this.#steps++;
    for (const variable of boundBy(node)) this.#variables.add(variable);
    switch (node.kind) {
      case "output":
        return { kind: "output", value: this.#expression(node.value), span: node.span, charged: true };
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
        return withFilter(
          filter,
          filter.body,
          call(chargeReplacement, [filter.result, read(node.text)], node.span),
        );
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
        return conditional(
          this.#expression(original.test),
          this.#deferred(original.consequent, MAX_PREPAID),
          this.#deferred(original.alternate, MAX_PREPAID),
        );
      case "logical":
        return logical(
          original.operator,
          this.#expression(original.left),
          this.#deferred(original.right, MAX_PREPAID),
        );
      default:
        return this.#withSizes(mapChildren(original, this.#mapper));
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

  /** Adds the charges that depend on how large the operands and the result are. */
  #withSizes(node: Expression): Expression {
    const { span } = node;
    switch (node.kind) {
      case "call": {
        if (node.callee.cheap) return node;
        const args = mapList(node.args, (argument) => this.#weighed(argument));
        return call(chargeResult, [args === node.args ? node : call(node.callee, args, span)], span);
      }
      case "host":
      case "concat":
        return call(chargeResult, [node], span);
      case "member":
        return node.key.kind === "literal" ? node : member(node.object, this.#weighed(node.key), span);
      case "binary":
        // A comparison reads no further than its shorter side, so weighing one side is enough.
        return node.right.kind !== "literal" && isComparison(node.operator)
          ? binary(node.operator, this.#weighed(node.left), node.right)
          : node;
      default:
        return node;
    }
  }
}

function spending(steps: number): Expression {
  return call(chargeSteps, [literal(steps)]);
}

function weighed(value: Expression): Expression {
  const isSmall = value.kind === "literal" && String(value.value).length < MAX_PREPAID;
  return isSmall || value.kind === "context" ? value : call(chargeArgument, [value], value.span);
}
