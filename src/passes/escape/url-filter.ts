// Where several pieces may spell a URL's scheme, the URL is put together first and checked as a whole.

import { assign, call, literal, read, variable } from "../../ir/build.js";
import type { Statement } from "../../ir/nodes.js";
import { isUrlStart, type Url } from "./embedded/url.js";
import { safeUrlMarkup } from "./escapers.js";
import { type State, urlIn } from "./state.js";
import type { States } from "./states.js";

/** Returns the URL or the srcset, if every state is at its very start. */
export function startingUrl(states: States): Url | undefined {
  const first = states[0] && urlIn(states[0]);
  if (!first || first.filter || (first.holder !== "attribute" && first.holder !== "srcset")) return undefined;
  const agrees = (state: State) => {
    const url = urlIn(state);
    const alike = url?.holder === first.holder && url.image === first.image;
    return alike && isUrlStart(url) && state.quote !== "" && state.reference === "";
  };
  return states.every(agrees) ? first : undefined;
}

export function changeUrl(states: States, change: Partial<Url>): States {
  return states.map((state) => ({ ...state, embedded: { ...(state.embedded as Url), ...change } }));
}

/**
 * Checks, after a trial, that data reaches the scheme and that the filter would block no scheme of the
 * template's own.
 */
export function filterHelps(states: States): boolean {
  const verdicts = states.map((state) => urlIn(state)?.filter ?? "harmful");
  return verdicts.includes("needed") && !verdicts.includes("harmful");
}

/**
 * Wraps `parts` in a filter that checks the URL. `escapeParts` gives its body, or undefined if no filter is
 * wanted.
 */
export function filterUrl(
  parts: Statement[],
  image: boolean,
  schemes: string,
  escapeParts: (parts: Statement[]) => Statement[] | undefined,
): Statement | undefined {
  const [first, ...rest] = parts as [Statement, ...Statement[]];
  const text = variable("url");
  const start = variable("urlStart");
  let head = first;
  if (first.kind === "output") {
    // The check needs the value itself, since a raw one may have any scheme.
    head = { ...first, value: assign(start, first.value) };
  }
  const args = [read(text), literal(image)];
  if (head !== first || schemes) args.push(head === first ? literal(undefined) : read(start));
  if (schemes) args.push(literal(schemes));
  const body = escapeParts([head, ...rest]);
  return body && { kind: "filter", body, text, result: call(safeUrlMarkup, args), span: first.span };
}
