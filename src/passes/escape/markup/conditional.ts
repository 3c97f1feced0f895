// Outlook reads the markup in `<!--[if mso]> … <![endif]-->`, and every other reader a comment. The markup is
// followed to find its links. Any other value in it is escaped for a comment, and nothing in it is refused.

import { initialState, type State, urlIn } from "../state.js";
import { attributeLanguage } from "./elements.js";

/** The state as a reader of comments sees it. */
export function asComment(state: State): State {
  const { conditional } = state;
  return conditional === undefined ? state : { ...initialState(false), mode: "comment", tail: conditional };
}

/** Whether an unquoted value would start here, and the compiler is to quote it. */
export function mayBeQuoted(state: State): boolean {
  if (state.mode !== "beforeValue") return false;
  return state.conditional === undefined || attributeLanguage(state)?.language === "url";
}

function isInLink(state: State): boolean {
  const holder = urlIn(state)?.holder;
  return state.quote !== "" && (holder === "attribute" || holder === "srcset");
}

/** The states that say how a value is escaped. */
export function linksOrComments(states: readonly State[]): readonly State[] {
  return states.every((state) => state.conditional === undefined) || states.every(isInLink)
    ? states
    : states.map(asComment);
}
