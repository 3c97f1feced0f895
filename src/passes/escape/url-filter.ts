// Where several pieces may spell a URL's scheme, the URL is put together first and checked as a whole.

import { assign, call, literal, read, variable } from "../../ir/build.js";
import type { Statement } from "../../ir/nodes.js";
import { isUrlStart, type Url } from "./embedded/url.js";
import { safeUrlMarkup } from "./escapers.js";
import { type State, urlIn } from "./state.js";
import type { States } from "./states.js";

/** The URL or the srcset at whose very start every state stands. */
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

/** After a trial: data reaches the scheme, and the check would not block one that the template wrote. */
export function filterHelps(states: States): boolean {
  const verdicts = states.map((state) => urlIn(state)?.filter ?? "harmful");
  return verdicts.includes("needed") && !verdicts.includes("harmful");
}

/** `escapeParts` gives the filter's body, or nothing if there is to be no filter. */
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
