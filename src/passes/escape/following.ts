// Looks ahead, across the ends of blocks, for the escaping that depends on the text after a value.

import type { Statement } from "../../ir/nodes.js";
import { UNKNOWN } from "./state.js";

/** Points at the statements that run from some point on. */
export interface Rest {
  nodes: readonly Statement[];
  index: number;
  /** The step is -1 if `nodes` are in reverse order. */
  step: 1 | -1;
  /** These statements run once the block has ended. */
  outer?: Rest;
  /** This loop body may run again once the block has ended. */
  round?: readonly Statement[];
}

const MAX_STEPS = 100;
const MAX_LENGTH = 200;
/** The lookahead stops after this many characters, which is longer than any operator. */
const LOOKAHEAD_LENGTH = 12;

/** Returns the start of what may be printed next, once for each branch. `UNKNOWN` stands for a value. */
export function following(from: Rest | undefined): string[] {
  const texts: string[] = [];
  let steps = MAX_STEPS;

  function enter(nodes: readonly Statement[], outer: Rest | undefined, text: string): void {
    follow({ nodes, index: 0, step: 1, outer }, text);
  }

  function follow(rest: Rest | undefined, text: string): void {
    if (!rest || steps-- <= 0 || text.trimStart().length >= LOOKAHEAD_LENGTH) {
      texts.push(text);
      return;
    }
    const node = rest.nodes[rest.index];
    const after = { ...rest, index: rest.index + rest.step };
    if (!node) {
      follow(rest.outer, text);
      if (rest.round) enter(rest.round, rest.outer, text);
    } else if (node.kind === "text" || node.kind === "effect") {
      follow(after, node.kind === "text" ? text + node.text.slice(0, MAX_LENGTH) : text);
    } else {
      const bodies = branchesOf(node);
      if (bodies.length === 0) texts.push(text + UNKNOWN);
      for (const body of bodies.slice(0, MAX_STEPS)) enter(body, after, text);
    }
  }

  follow(from, "");
  return texts;
}

function branchesOf(node: Statement): Statement[][] {
  switch (node.kind) {
    case "if":
      return [...node.branches.map((branch) => branch.body), node.otherwise];
    case "each":
      return [node.body, node.otherwise];
    case "while":
      return [node.body, []];
    case "await":
      return node.rejected ? [node.body, node.rejected.body] : [node.body];
    case "filter":
      return [node.body];
    default:
      return [];
  }
}
