// After a block, the parser may be in any of several states. They are followed side by side until
// the text makes them equal again, as the `>` does in `<option{{#if $on}} selected{{/if}}>`.

import { differentEnds, tooManyContexts } from "../../diagnostics/catalogue/escaping.js";
import type { Problem } from "../../diagnostics/problem.js";
import { makeOpaque } from "./embedded/index.js";
import { simplifyTree } from "./markup/foreign.js";
import type { Outline } from "./script/outline.js";
import { describe, refuse, type State, UNKNOWN } from "./state.js";

/** The list is empty in unreachable code, as after a `break`. */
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

/** Equal states may have different outlines, because comparing states ignores those. */
function outlineOf({ embedded }: State): Outline | undefined {
  return embedded?.language === "script" ? embedded.lexer.outline : undefined;
}

function withJoinedOutline(state: State, other: Outline | undefined): State {
  const { embedded } = state;
  if (embedded?.language !== "script" || !other) return state;
  const lexer = { ...embedded.lexer, outline: embedded.lexer.outline.join(other) };
  return { ...state, embedded: { ...embedded, lexer } };
}

/**
 * Drops the details that make the number of states grow. A value that depends on one of them will be refused.
 */
function generalize(state: State): State {
  return {
    ...state,
    attribute: state.attribute && UNKNOWN,
    controlling: state.controlling && UNKNOWN,
    embedded: state.embedded && makeOpaque(state.embedded),
  };
}

export function merge(states: States): States {
  const exact = distinct(states);
  if (exact.length <= MAX_STATES) return exact;
  const simpler = distinct(exact.map(simplifyTree));
  if (simpler.length <= MAX_STATES) return simpler;
  const generalized = distinct(simpler.map(generalize));
  return generalized.length <= MAX_STATES ? generalized : refuse(tooManyContexts);
}

/** Merges states, and refuses them with `conflict` unless `describe` gives them all the same name. */
export function join(states: States, conflict: (one: string, other: string) => Problem): States {
  const merged = merge(states);
  if (merged.length < 2) return merged;
  // A state after a bare "<" fits any other, because only the next character shows whether a tag starts.
  const decided = merged.filter((state) => state.mode !== "text" || !state.tail.startsWith("<"));
  const [one, other] = new Set(decided.map(describe));
  return one && other ? refuse(conflict(one, other)) : merged;
}

/**
 * Checks whether `known` already accounts for all of `states`, so that a loop's body need not be read again.
 */
export function covers(known: States, states: States): boolean {
  return states.every((state) => {
    const simpler = simplifyTree(state);
    const forms = [state, simpler, generalize(simpler)];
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
