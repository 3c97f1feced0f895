// After a block, the parser may be in any of several states. They are followed side by side until
// the text makes them equal again, as the `>` does in `<option{{#if $on}} selected{{/if}}>`.

import { differentEnds, tooManyContexts } from "../../diagnostics/catalogue/escaping.js";
import type { Problem } from "../../diagnostics/problem.js";
import { lose } from "./embedded/index.js";
import { blurTree } from "./markup/foreign.js";
import type { Outline } from "./script/outline.js";
import { describe, refuse, type State, UNKNOWN } from "./state.js";

/** Empty where nothing runs, as after a `break`. */
export type States = readonly State[];

const MAX_STATES = 16;

function same(one: State, other: State): boolean {
  if (one === other) return true;
  for (const key in one) {
    const [a, b] = [one[key as keyof State], other[key as keyof State]];
    if (a !== b && (typeof a !== "object" || JSON.stringify(a) !== JSON.stringify(b))) return false;
  }
  return true;
}

function distinct(states: States): States {
  if (states.length < 2) return states;
  const kept: State[] = [];
  for (const state of states) {
    const index = kept.findIndex((other) => same(state, other));
    if (index < 0) kept.push(state);
    else kept[index] = withJoinedOutline(kept[index] as State, outlineOf(state));
  }
  return kept;
}

/** Equal states may have come through different code of a script. */
function outlineOf({ embedded }: State): Outline | undefined {
  return embedded?.language === "script" ? embedded.lexer.outline : undefined;
}

function withJoinedOutline(state: State, other: Outline | undefined): State {
  const { embedded } = state;
  if (embedded?.language !== "script" || !other) return state;
  const lexer = { ...embedded.lexer, outline: embedded.lexer.outline.join(other) };
  return { ...state, embedded: { ...embedded, lexer } };
}

/** Gives up the details that multiply. A value that depends on one of them will be refused. */
function blur(state: State): State {
  return {
    ...state,
    attribute: state.attribute && UNKNOWN,
    decider: state.decider && UNKNOWN,
    embedded: state.embedded && lose(state.embedded),
  };
}

export function merge(states: States): States {
  const exact = distinct(states);
  if (exact.length <= MAX_STATES) return exact;
  const simpler = distinct(exact.map(blurTree));
  if (simpler.length <= MAX_STATES) return simpler;
  const blurred = distinct(simpler.map(blur));
  return blurred.length <= MAX_STATES ? blurred : refuse(tooManyContexts);
}

/** Merges states that must be in the same kind of place. */
export function join(states: States, conflict: (one: string, other: string) => Problem): States {
  const merged = merge(states);
  if (merged.length < 2) return merged;
  // After a bare "<", it is the next character that decides.
  const decided = merged.filter((state) => state.mode !== "text" || !state.tail.startsWith("<"));
  const [one, other] = new Set(decided.map(describe));
  return one && other ? refuse(conflict(one, other)) : merged;
}

/** Whether following `known` has taken care of `states` too. */
export function covers(known: States, states: States): boolean {
  return states.every((state) => {
    const simpler = blurTree(state);
    const forms = [state, simpler, blur(simpler)];
    return known.some((other) => forms.some((form) => same(form, other) && hasOutlineFor(other, form)));
  });
}

function hasOutlineFor(known: State, state: State): boolean {
  return outlineOf(known)?.covers(outlineOf(state) as Outline) ?? true;
}

/** Adds the states in which another round of a loop may start. */
export function widen(head: States, arriving: States): States {
  return join([...head, ...arriving], differentEnds);
}
