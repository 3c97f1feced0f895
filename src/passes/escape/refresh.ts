// In `<meta content="0; url=…" http-equiv="refresh">`, only a later attribute shows that the content holds a
// URL.

import type { Pending } from "./attribute-value.js";
import { startUrl } from "./embedded/url.js";
import type { State } from "./state.js";

/**
 * Only this many statements are searched. A refresh that is declared further on is refused when it is
 * reached.
 */
const MAX_LOOKAHEAD = 16;

function isOpenContent({ xml, mode, tag, attribute, controlling }: State): boolean {
  return !xml && mode === "value" && tag === "meta" && attribute === "content" && controlling === undefined;
}

export function refreshFollows(state: State, pending: Pending): boolean {
  if (!isOpenContent(state)) return false;
  const texts = pending.slice(-MAX_LOOKAHEAD).map((node) => (node.kind === "text" ? node.text : ""));
  return /^[^>]*\shttp-equiv\s*=\s*["']?refresh/i.test(texts.reverse().join(""));
}

/** Marks a state at the start of the `content` attribute as that of a refresh. */
export function asRefresh(state: State): State {
  return isOpenContent(state)
    ? { ...state, controlling: "refresh", embedded: startUrl("refresh", false) }
    : state;
}
