// A srcset is a list of `url descriptor` candidates, which a value may supply whole or in part.

import type { Statement } from "../../ir/nodes.js";
import type { Pending } from "./attribute-value.js";
import { type State, urlIn } from "./state.js";
import type { States } from "./states.js";

function isOneValue(node: Statement): boolean {
  if (node.kind !== "if") return node.kind === "output";
  const bodies = [node.otherwise, ...node.branches.map((branch) => branch.body)];
  return bodies.every((body) => body.length <= 1 && body.every(isOneValue));
}

/** Checks whether the next value, at the start of a candidate, supplies all the rest of the list. */
export function isWholeList(states: States, pending: Pending): boolean {
  const after = pending.at(-2);
  const ends = after?.kind === "text" && after.text.startsWith((states[0] as State).quote);
  return ends && isOneValue(pending.at(-1) as Statement);
}

/**
 * If a loop prints the comma under a condition, one branch seems to put the next URL among the descriptors.
 * No render takes that branch, so its state is dropped.
 */
export function withoutMissingComma(states: States): States {
  if (states.length < 2) return states;
  const others = states.filter((state) => urlIn(state)?.part !== "descriptor");
  return others.length > 0 && others.every((state) => urlIn(state)?.holder === "srcset") ? others : states;
}
