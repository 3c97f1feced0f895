// A sum of 3,000 terms is a tree 3,000 deep. This pass cuts such chains into steps, and refuses what
// is still too deep, so that every later phase, and the JavaScript engine, is free to recurse.

import { nestedTooDeeply, tooManyArguments } from "../diagnostics/catalogue/general.js";
import type { Span } from "../diagnostics/problem.js";
import { MAX_NESTING, type Source } from "../diagnostics/source.js";
import { assign, output, read, sequence, variable } from "../ir/build.js";
import { flatMap } from "../ir/lists.js";
import type { Expression, NodeOf, Statement } from "../ir/nodes.js";
import { type Mapper, mapChildren, withBranches } from "../ir/walk.js";

/** A chain is a path of leading operands. A longer one is cut into steps of this many links. */
const MAX_CHAIN = 16;

/** Chains are looked for only below this depth, which most templates never reach. */
const SHALLOW_DEPTH = 24;

/** One level of nesting in a template can be several levels of the IR. */
const MAX_DEPTH = SHALLOW_DEPTH + 5 * MAX_NESTING;

/** Arguments are passed on the stack, so their number is limited. */
const MAX_ARGUMENTS = 4096;

export function flatten(body: Statement[], source: Source): Statement[] {
  let depth = 0;
  let span: Span = { start: 0, end: 0 };

  const descend = (levels: number): void => {
    depth += levels;
    if (depth > MAX_DEPTH) throw source.error(span, nestedTooDeeply());
  };

  const checkArguments = (node: Expression): void => {
    if ((node.kind === "call" || node.kind === "host") && node.args.length > MAX_ARGUMENTS) {
      throw source.error(node.span ?? span, tooManyArguments(MAX_ARGUMENTS));
    }
  };

  /** Maps the children of `link`, whose leading operand has become `operand`. */
  const relink = (link: Expression, operand: Expression): Expression => {
    const leading = leadingOperand(link);
    let replaced = false;
    return mapChildren(link, {
      block: mapper.block,
      expression(child) {
        if (replaced || child !== leading) return mapper.expression(child);
        replaced = true;
        return operand;
      },
    });
  };

  const cutChain = (root: Expression): Expression => {
    const chain: Expression[] = [];
    for (let link: Expression | undefined = root; link; link = leadingOperand(link)) {
      checkArguments(link);
      chain.push(link);
    }
    const levels = Math.min(chain.length, MAX_CHAIN);
    descend(levels);
    let value = mapChildren(chain.pop() as Expression, mapper);
    const steps: Expression[] = [];
    const partial = variable("partial");
    for (let links = 1, link = chain.pop(); link; links++, link = chain.pop()) {
      if (links % MAX_CHAIN === 0) {
        steps.push(assign(partial, value));
        value = read(partial);
      }
      value = relink(link, value);
    }
    depth -= levels;
    return steps.length > 0 ? sequence([...steps, value]) : value;
  };

  const mapper: Mapper = {
    expression(node) {
      if (isInvariant(node) || node.kind === "read") return node;
      if (depth >= SHALLOW_DEPTH) return cutChain(node);
      checkArguments(node);
      depth++;
      const flat = mapChildren(node, mapper);
      depth--;
      return flat;
    },

    block(nodes) {
      descend(1);
      const flat = nodes.map((node) => {
        span = node.span;
        // Escaping tells outputs apart by identity, and a dialect may have used one node twice.
        if (node.kind === "output") return output(mapper.expression(node.value), node.span);
        return mapChildren(node.kind === "if" ? joinElseIfs(node) : node, mapper);
      });
      depth--;
      return flat;
    },
  };

  return mapper.block(body);
}

/**
 * Returns the operand that always runs, and runs before anything with an effect, so that it can be computed
 * earlier.
 */
function leadingOperand(node: Expression): Expression | undefined {
  switch (node.kind) {
    case "assign":
      return node.value;
    case "member":
    case "property":
      return node.object;
    case "unary":
      return node.operand;
    case "binary":
      return isInvariant(node.left) ? node.right : node.left;
    case "logical":
      return node.left;
    case "conditional":
      return node.test;
    case "sequence":
      return node.steps[0];
    case "concat":
      return node.parts.find((part) => !isInvariant(part));
    case "call":
      return node.args.find((argument) => !isInvariant(argument));
    case "host":
      return [node.receiver, ...node.args].find((operand) => operand && !isInvariant(operand));
    default:
      return undefined;
  }
}

function isInvariant({ kind }: Expression): boolean {
  return kind === "literal" || kind === "data" || kind === "context";
}

function joinElseIfs(first: NodeOf<"if">): Statement {
  const chain = [first];
  let { otherwise } = first;
  while (otherwise.length === 1 && otherwise[0]?.kind === "if") {
    chain.push(otherwise[0]);
    otherwise = otherwise[0].otherwise;
  }
  return chain.length > 1
    ? withBranches(
        first,
        flatMap(chain, (link) => link.branches),
        otherwise,
      )
    : first;
}
