// Some escaping depends on the text after a value, as well as on the text before it.

import type { Context } from "./escapers.js";
import type { Script } from "./script/index.js";
import { separators } from "./script/separators.js";
import { type State, urlIn } from "./state.js";
import type { States } from "./states.js";

function startsStyle({ mode, embedded, reference }: State): boolean {
  return mode === "value" && embedded?.language === "style" && embedded.empty && !reference;
}

/** Adapts the `contexts` that are right in `states` to the texts that may follow. */
export function inSurroundings(contexts: Context[], states: States, following: () => string[]): Context[] {
  const [inner, ...outer] = contexts;
  const precedes = (start: string) => following().every((text) => text.startsWith(start));
  if (inner === "scriptValue") {
    const scripts = states.map((state) => state.embedded as Script);
    return [inner, ...separators(scripts, following()), ...outer];
  }
  if (inner === "cssValue" && states.every(startsStyle) && precedes((states[0] as State).quote)) {
    return ["cssDeclarations", ...outer];
  }
  if (inner === "urlPath" && states.every((state) => urlIn(state)?.part === "name") && precedes("=")) {
    return ["urlComponent", ...outer];
  }
  return contexts;
}
