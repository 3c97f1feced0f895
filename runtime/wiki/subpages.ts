// These functions take titles apart at their slashes.

import { chargeSteps } from "../limits/budget.js";
import type { Frame } from "./frame.js";
import { leadingInteger } from "./number.js";
import { currentPageName, siteName } from "./site.js";
import { split } from "./strings.js";
import { errorMarkup } from "./text.js";
import { fullName, parseTitle } from "./title.js";

const MAX_TITLE_PARTS = 25;

export function wikiTitleParts(
  frame: Frame,
  _: string,
  text = "",
  count = "",
  first = "",
): string | undefined {
  const site = siteName(frame);
  const title = parseTitle(text, site);
  if (!title) return text;
  const name = fullName(title.namespace, title.name, site);
  if (name === undefined) return undefined;
  const start = leadingInteger(first);
  return split(name, "/", MAX_TITLE_PARTS)
    .slice(start > 0 ? start - 1 : start)
    .slice(0, leadingInteger(count) || undefined)
    .join("/");
}

/** Gives `#rel2abs`. Neither the path nor its base has to be a valid title. */
export function wikiAbsolutePath(frame: Frame, _: string, written = "", base = ""): string | undefined {
  const path = written.replace(/(?<![ /])[ /]+$/, "");
  const start = /^(?:\.\.?)?(?:\/|$)/.test(path) ? base || currentPageName(frame) : "";
  if (start === undefined || path === "" || path === ".") return start;
  const steps = `${start}/${path}`.split("/").filter((step) => step !== "" && step !== ".");
  chargeSteps(steps.length);
  const parts: string[] = [];
  for (const step of steps) {
    if (step !== "..") parts.push(step);
    else if (parts.pop() === undefined) {
      return errorMarkup(
        `Error: Invalid depth in path: "${steps.join("/")}" (tried to access a node above the root node).`,
      );
    }
  }
  return parts.join("/");
}
