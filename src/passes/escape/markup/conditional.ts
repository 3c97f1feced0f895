// Outlook reads the markup in `<!--[if mso]> … <![endif]-->`, while every other reader sees a comment. The
// compiler follows that markup only to find its links. Any other value in it is escaped for a comment, and
// none is refused.

import { initialState, type State, urlIn } from "../state.js";
import { attributeLanguage } from "./elements.js";

/** Returns the state of a parser that sees only a comment. */
export function asComment(state: State): State {
  const { conditional } = state;
  return conditional === undefined ? state : { ...initialState(false), mode: "comment", tail: conditional };
}

/** Checks whether an unquoted value would start here that the compiler should quote. */
export function mayBeQuoted(state: State): boolean {
  if (state.mode !== "beforeValue") return false;
  return state.conditional === undefined || attributeLanguage(state)?.language === "url";
}

function isInLink(state: State): boolean {
  const holder = urlIn(state)?.holder;
  return state.quote !== "" && (holder === "attribute" || holder === "srcset");
}

/**
 * Returns the states that decide a value's escaping. In a conditional comment, only links count as markup.
 */
export function linksOrComments(states: readonly State[]): readonly State[] {
  return states.every((state) => state.conditional === undefined) || states.every(isInLink)
    ? states
    : states.map(asComment);
}
