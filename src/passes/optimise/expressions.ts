import { binary, call, concat, conditional, literal, logical, read } from "../../ir/build.js";
import { callFragment } from "../../ir/common.js";
import type { Overload } from "../../ir/functions.js";
import { flatMap, reuseList } from "../../ir/lists.js";
import type { Expression, NodeOf, Statement } from "../../ir/nodes.js";
import { shortCircuits } from "../../ir/operators.js";
import { type Mapper, mapChildren } from "../../ir/walk.js";
import type { Constants } from "./constants.js";
import type { Facts } from "./facts.js";
import { isInert, withoutInertSteps } from "./prune.js";
import { admits, Types } from "./types.js";

/** A longer text is read from its variable, not copied to where it is used. */
const MAX_COPIED_LENGTH = 256;

/** Simplifies expressions, which it must be given in the order in which they run. */
export class Simplifier implements Mapper {
  readonly #types = new Types();
  /** A dialect may share one `once` among many uses, which then stays shared. */
  readonly #simplified = new Map<Expression, Expression>();

  constructor(
    private readonly facts: Facts,
    private readonly constants: Constants,
    readonly block: (body: Statement[]) => Statement[],
  ) {}

  readonly expression = (original: Expression): Expression => {
    switch (original.kind) {
      case "literal":
        return original;
      case "read":
        return this.#read(original);
      case "call":
        return this.#call(mapChildren(original, this));
      case "logical":
        return this.#logical(original);
      case "conditional":
        return this.#conditional(original);
      case "comprehension":
      case "fragment":
        return this.#fragment(original);
      case "once":
        return this.#once(original);
    }

    const node = mapChildren(original, this);
    switch (node.kind) {
      case "assign":
        this.facts.learn(node.variable, {
          type: this.#types.of(node.value),
          constant: node.value.kind === "literal" ? node.value : undefined,
        });
        return node;
      case "concat":
        return joinConstants(node);
      case "sequence":
        return withoutInertSteps(node);
      default:
        return this.constants.fold(node);
    }
  };

  #fragment(node: Expression): Expression {
    return this.facts.repeatedly(() => mapChildren(node, this));
  }

  #once(node: Expression): Expression {
    const known = this.#simplified.get(node);
    const once = known ?? this.constants.fold(this.facts.optionally(() => mapChildren(node, this)));
    this.#simplified.set(node, once);
    return once;
  }

  /** Simplifies an operand that may not run. */
  #optional(node: Expression): Expression {
    return node.kind === "literal" ? node : this.facts.optionally(() => this.expression(node));
  }

  #read(node: NodeOf<"read">): Expression {
    const fact = this.facts.about(node.variable);
    if (fact === undefined) return node;
    const { constant, type } = fact;
    const isShort = constant && String(constant.value).length <= MAX_COPIED_LENGTH;
    if (isShort && this.constants.reserveCopy(constant.value)) return constant;
    // The type holds for this read alone, and the node may be shared with others.
    return type === "any" ? node : this.#types.note(read(node.variable, node.span), type);
  }

  #logical(node: NodeOf<"logical">): Expression {
    const left = this.expression(node.left);
    if (left.kind === "literal") {
      return shortCircuits(node.operator, left.value) ? left : this.expression(node.right);
    }
    if (node.operator === "??" && this.#types.of(left) !== "any") return left;
    const right = this.#optional(node.right);
    return left === node.left && right === node.right ? node : logical(node.operator, left, right);
  }

  #conditional(node: NodeOf<"conditional">): Expression {
    const test = this.expression(node.test);
    if (test.kind === "literal") return this.expression(test.value ? node.consequent : node.alternate);
    const consequent = this.#optional(node.consequent);
    const alternate = this.#optional(node.alternate);
    const isSame = test === node.test && consequent === node.consequent && alternate === node.alternate;
    return isSame ? node : conditional(test, consequent, alternate);
  }

  #call(node: NodeOf<"call">): Expression {
    const folded = this.constants.fold(node);
    if (folded !== node) return folded;

    const { args, callee } = node;
    const first = args[0] as Expression;
    if (callee === callFragment && args.length === 1) return constantCapture(first) ?? node;
    const overload = callee.overloads && this.#findOverload(callee.overloads, args);
    if (overload?.use === "identity") return args.slice(1).every(isInert) ? first : node;
    if (typeof overload?.use === "string") return binary(overload.use, first, args[1] as Expression);
    if (overload) return this.#call(call(overload.use, args, node.span) as NodeOf<"call">);
    return args.length === 1 && first.kind === "conditional" ? this.#callInBranches(node, first) : node;
  }

  #findOverload(overloads: Overload[], args: Expression[]): Overload | undefined {
    return overloads.find(
      ({ when }) =>
        when.length === args.length &&
        when.every((type, index) => admits(type, this.#types.of(args[index] as Expression))),
    );
  }

  /**
   * Folds a call such as `escape(test ? "a" : "b")`, whose two possible results are both known while
   * compiling.
   */
  #callInBranches(node: NodeOf<"call">, choice: NodeOf<"conditional">): Expression {
    const consequent = this.constants.fold(call(node.callee, [choice.consequent], node.span));
    const alternate = this.constants.fold(call(node.callee, [choice.alternate], node.span));
    const folds = consequent.kind === "literal" && alternate.kind === "literal";
    return folds ? conditional(choice.test, consequent, alternate) : node;
  }
}

/** Returns the text of a fragment that prints nothing else, as one does whose include has no file. */
function constantCapture(node: Expression): Expression | undefined {
  const only = node.kind === "fragment" && node.body.length === 1 ? node.body[0] : undefined;
  return only?.kind === "text" ? literal(only.text) : undefined;
}

function joinConstants(node: NodeOf<"concat">): Expression {
  const joined: Expression[] = [];
  for (const part of flatMap(node.parts, (part) => (part.kind === "concat" ? part.parts : part))) {
    const last = joined.at(-1);
    if (part.kind !== "literal") joined.push(part);
    else if (last?.kind === "literal") joined[joined.length - 1] = literal(`${last.value}${part.value}`);
    else if (part.value !== "") joined.push(part);
  }
  const parts = reuseList(node.parts, joined);
  return parts === node.parts && parts.length > 1 ? node : concat(parts);
}
