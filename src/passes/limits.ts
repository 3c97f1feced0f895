// This pass adds the calls that charge a render's budget. The operations and constant text of a run of
// statements without jumps are known while compiling, and are charged once at its start. The sizes of values
// are charged when the values are computed.

import { binary, call, conditional, effect, literal, logical, member, read, sequence } from "../ir/build.js";
import { type RuntimeFunction, runtimeFunction } from "../ir/functions.js";
import { mapList } from "../ir/lists.js";
import type { Expression, Statement, Variable } from "../ir/nodes.js";
import { isComparison } from "../ir/operators.js";
import { boundBy } from "../ir/usage.js";
import { type Mapper, mapChildren, withFilter } from "../ir/walk.js";

/** A branch of an expression that costs more steps than this is charged only when it is taken. */
const MAX_PREPAID = 32;

/** Entering another file costs this many steps, besides the work in it. */
const INCLUDE_STEPS = 4;

const chargeBlock = runtimeFunction("chargeBlock", "any", { pure: false, cheap: true });
const chargeSteps = runtimeFunction("chargeSteps", "any", { pure: false, cheap: true });
const chargeReplacement = runtimeFunction("chargeReplacement", "string", { pure: false, cheap: true });

/**
 * Describes a function that charges for the size of its argument and returns it, with the same type. It
 * counts as pure, so that a call which the optimiser folds away costs nothing.
 */
function sizeCharge(name: "chargeArgument" | "chargeResult"): RuntimeFunction {
  return runtimeFunction(name, "any", {
    cheap: true,
    overloads: [
      { when: ["number"], use: "identity" },
      { when: ["boolean"], use: "identity" },
      { when: ["plain"], use: runtimeFunction(name, "plain", { cheap: true }) },
      { when: ["string"], use: runtimeFunction(name, "string", { cheap: true }) },
    ],
  });
}

const chargeArgument = sizeCharge("chargeArgument");
const chargeResult = sizeCharge("chargeResult");

export function enforceLimits(body: Statement[]): Statement[] {
  return new Meter().functionBody(body);
}

class Meter {
  /** Counts the operations that no charge covers yet. */
  #steps = 0;
  #jumps = 0;
  #variables = new Set<Variable>();
  /** These nodes recur all through a large file, so each is made once and shared. */
  readonly #charges = new Map<string, Expression[]>();
  readonly #chargedReads = new Map<Variable, Expression>();

  readonly #mapper: Mapper = {
    expression: (node) => this.#expression(node),
    block: (body) => this.block(body, 0),
  };

  /**
   * Meters the body of a file or a fragment. Each call allocates all its variables, so it is charged for them
   * all.
   */
  functionBody(body: Statement[]): Statement[] {
    const outer = this.#variables;
    this.#variables = new Set();
    const metered = this.block(body, 0);
    const steps = this.#variables.size;
    this.#variables = outer;
    const [first] = metered;
    return first && steps > MAX_PREPAID ? [effect(stepsCharge(steps), first.span), ...metered] : metered;
  }

  /** Meters a block. `overhead` is the cost of a loop's iteration, which is due even if the body is empty. */
  block(body: Statement[], overhead: number): Statement[] {
    const outerSteps = this.#steps;
    const metered: Statement[] = [];
    let run: Statement[] = [];
    let length = 0;
    this.#steps = overhead;

    for (const [index, node] of body.entries()) {
      const jumps = this.#jumps;
      run.push(this.#statement(node));
      if (node.kind === "text") length += node.text.length;
      if (this.#jumps === jumps && index < body.length - 1) continue;
      const { span } = run[0] as Statement;
      metered.push(effect(call(chargeBlock, this.#blockCost(length), span), span));
      for (const statement of run) metered.push(statement);
      run = [];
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

  #chargeArgument(value: Expression): Expression {
    if (value.kind !== "read" || value.span) return argumentCharge(value);
    const node = this.#chargedReads.get(value.variable) ?? argumentCharge(value);
    this.#chargedReads.set(value.variable, node);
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
          body: node.body.length > 0 ? this.block(node.body, 1) : [effect(stepsCharge(1), node.span)],
        };
      case "while":
        return {
          ...node,
          test: this.#meterBranch(node.test, 0),
          update: node.update && this.#meterBranch(node.update, 0),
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
      case "render":
        this.#steps += INCLUDE_STEPS;
        return mapChildren(node, this.#mapper);
      case "include": {
        this.#steps += INCLUDE_STEPS + node.fills.length;
        const include = mapChildren(node, this.#mapper);
        if (typeof include.path === "string") return include;
        return { ...include, path: { ...include.path, value: argumentCharge(include.path.value) } };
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
        return { ...original, body: this.functionBody(original.body) };
      case "once":
        return original;
      case "comprehension":
        this.#variables.add(original.item);
        return {
          ...original,
          items: this.#expression(original.items),
          test: original.test && this.#meterBranch(original.test, 0),
          value: this.#meterBranch(original.value, 0),
        };
      case "conditional":
        return conditional(
          this.#expression(original.test),
          this.#meterBranch(original.consequent, MAX_PREPAID),
          this.#meterBranch(original.alternate, MAX_PREPAID),
        );
      case "logical":
        return logical(
          original.operator,
          this.#expression(original.left),
          this.#meterBranch(original.right, MAX_PREPAID),
        );
      default:
        return this.#withSizeCharges(mapChildren(original, this.#mapper));
    }
  }

  /**
   * Meters an expression. If it costs more than `prepaid`, it is charged each time it runs and not in
   * advance.
   */
  #meterBranch(node: Expression, prepaid: number): Expression {
    const before = this.#steps;
    const metered = this.#expression(node);
    const cost = this.#steps - before;
    if (cost <= prepaid) return metered;
    this.#steps = before;
    return sequence([stepsCharge(cost), metered]);
  }

  /** Adds the charges that depend on how large the operands and the result are. */
  #withSizeCharges(node: Expression): Expression {
    const { span } = node;
    switch (node.kind) {
      case "call": {
        if (node.callee.cheap) return node;
        const args = mapList(node.args, (argument) => this.#chargeArgument(argument));
        return call(chargeResult, [args === node.args ? node : call(node.callee, args, span)], span);
      }
      case "host":
      case "concat":
        return call(chargeResult, [node], span);
      case "member":
        return node.key.kind === "literal" ? node : member(node.object, this.#chargeArgument(node.key), span);
      case "binary":
        // A comparison reads no further than its shorter side, so weighing one side is enough.
        return node.right.kind !== "literal" && isComparison(node.operator)
          ? binary(node.operator, this.#chargeArgument(node.left), node.right)
          : node;
      default:
        return node;
    }
  }
}

function stepsCharge(steps: number): Expression {
  return call(chargeSteps, [literal(steps)]);
}

function argumentCharge(value: Expression): Expression {
  const isSmall = value.kind === "literal" && String(value.value).length < MAX_PREPAID;
  return isSmall || value.kind === "context" ? value : call(chargeArgument, [value], value.span);
}
