// This file reads the render context's `wiki`. Here and in the functions that build on it, a result of
// undefined means that the context lacks something, and the call is then treated as an unknown one.

import { fail } from "../errors/error.js";
import { chargeSteps } from "../limits/budget.js";
import type { WikiContext } from "../values/context.js";
import { adoptPromise } from "../values/promise.js";
import { isA } from "../values/realm.js";
import type { Frame } from "./frame.js";
import { canonicalName } from "./namespaces.js";
import { fullName, parseTitle, type Title } from "./title.js";

/** The host's test may ask a database, so a template with limits cannot make many. */
const EXISTS_STEPS = 100;

function refuse(key: keyof WikiContext, fault: string): never {
  return fail("invalid-wiki", `the render context's wiki.${key} ${fault}`);
}

function checked(key: keyof WikiContext, value: unknown): string | undefined {
  if (typeof value === "string") return value;
  return value == null ? undefined : refuse(key, "must be a string");
}

export function setting({ state }: Frame, key: Exclude<keyof WikiContext, "exists">): string | undefined {
  return checked(key, state.context?.wiki?.[key]);
}

/** Nearly every word reads the name, and a constant key is read several times as fast. */
export function siteName({ state }: Frame): string | undefined {
  return checked("name", state.context?.wiki?.name);
}

/** Returns the page that is shown. */
export function currentPage(frame: Frame): Title | undefined {
  const { state } = frame;
  const text = state.page ? undefined : setting(frame, "page");
  if (text !== undefined) {
    const title = parseTitle(text, siteName(frame));
    state.page = title?.name
      ? title
      : refuse("page", `is ${JSON.stringify(text)}, which no page can be named`);
  }
  return state.page;
}

export function currentPageName(frame: Frame): string | undefined {
  const page = currentPage(frame);
  return page && fullName(page.namespace, page.name, siteName(frame));
}

/** Gives a word that describes the site, such as `SERVER`. */
export function wikiSiteWord(frame: Frame, word: string): string | undefined {
  switch (word) {
    case "SITENAME":
      return siteName(frame);
    case "server":
      return setting(frame, "server");
    case "servername":
      return setting(frame, "server")?.replace(/^[^/]*\/\/(?:[^/]*@)?(\[.*\]|[^:/]*).*/, "$1");
    case "scriptpath":
      return setting(frame, "scriptPath");
    case "stylepath":
      return setting(frame, "scriptPath")?.concat("/skins");
    default:
      return setting(frame, "articlePath");
  }
}

export function wikiCanTestExistence({ state }: Frame): boolean {
  return state.context?.wiki?.exists != null;
}

/** Asks the host whether a page exists. The caller has checked `wikiCanTestExistence`. */
export function wikiExists(frame: Frame, text: string): boolean {
  const wiki = frame.state.context?.wiki;
  if (typeof wiki?.exists !== "function") return refuse("exists", "must be a function");
  const site = siteName(frame);
  const title = parseTitle(text, site);
  if (!title?.name) return false;
  chargeSteps(EXISTS_STEPS);
  const { namespace, name } = title;
  const answer: unknown = wiki.exists(
    fullName(namespace, name, site) ?? `${canonicalName(namespace)}:${name}`,
  );
  return isA(adoptPromise(answer), Promise) ? refuse("exists", "must not return a promise") : Boolean(answer);
}
