// This file finds the page that a call transcludes. Its titles are the same on every site, and always have a
// prefix: "Template:Foo bar", "Project:Rules", or ":Berlin" for an article.

import type { Frame } from "./frame.js";
import { MODIFIERS, SUBST } from "./head.js";
import { canonicalName, hasSubpages, isProjectNamespace, TEMPLATE } from "./namespaces.js";
import { currentPage, siteName } from "./site.js";
import { wikiTrim } from "./text.js";
import { fullName, parseTitle } from "./title.js";

/** Matches a name that starts from the current page, as `/doc` and `../Sibling` do. */
export const RELATIVE = /^(?:(?:\.\.\/)+|\/)/;

/** Returns the title of the page that a head names. The caller has ruled out functions. */
export function wikiTitle(head: string, frame?: Frame): string | undefined {
  const written = wikiTrim(head);
  if (SUBST.test(written)) return undefined;
  const name = written.replace(MODIFIERS, "");
  const title = parseTitle((frame && relativeName(frame, name)) ?? name, undefined, TEMPLATE);
  return title && `${canonicalName(title.namespace)}:${title.name}`;
}

/** Resolves a relative name, if the current page's namespace has subpages and the page lies deep enough. */
function relativeName(frame: Frame, name: string): string | undefined {
  const start = RELATIVE.exec(name)?.[0];
  const page = start && currentPage(frame);
  if (!page || !hasSubpages(page.namespace)) return undefined;
  const parents = page.name.split("/").slice(0, -Math.floor(start.length / 3) || undefined);
  if (parents.length === 0) return undefined;
  const [path = "", section = ""] = name.slice(start.length).split(/(#.*)/s);
  const child = wikiTrim(path.replace(/(?<!\/)\/+$/, ""));
  if (child || start === "/") parents.push(child);
  return `${canonicalName(page.namespace)}:${parents.join("/")}${section}`;
}

/** Returns the path of the page's file, relative to the root folder. */
export function wikiPath(title: string): string {
  return `${title.replace(/^Template:/, "")}.wiki`;
}

/** Returns the link that is printed for a page that does not exist. */
export function wikiRedLink(title: string): string {
  return `[[:${title.replace(/^:/, "")}]]`;
}

/** Does the work of `wikiRedLink` for a title that may be in the namespace that is named after the site. */
export function wikiSiteRedLink(frame: Frame, written: string): string {
  const site = siteName(frame);
  const title = parseTitle(written.replace(/^Template:(?!Project)/, ""), site, TEMPLATE);
  const isProject = title && isProjectNamespace(title.namespace);
  return wikiRedLink((isProject && fullName(title.namespace, title.name, site)) || written);
}
