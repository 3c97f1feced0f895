// A module's id is a path in the system's spelling, then perhaps a query.

import { createHash } from "node:crypto";
import { basename, dirname, isAbsolute, join, relative } from "node:path";

export const HTML_ID = /\.html?(?:\?|$)/;
export const SCRIPT_ID = /\.[cm]?[jt]sx?(?:\?|$)/i;

/** Marks the modules that the plugin makes up. */
export const GENERATED_ID = /\?sigilate=/;

export const digestOf = (text: string) => createHash("sha256").update(text).digest("hex").slice(0, 10);

/** The id of a module made from `file`. It is the same for the same `identity`, on any machine. */
export function generatedId(file: string, kind: string, identity = ""): string {
  const digest = identity && `-${digestOf(identity)}`;
  return `${withSlashes(file)}?sigilate=${kind}${digest}`;
}

/** These may stand in a wiki page's name, but mean something else in a URL or in webpack's requests. */
const RESERVED = /[?#%!]/;

/** A path without reserved signs, in the nearest folder that has none. The project's own path is left as it is. */
export function plainPath(file: string, project: string): string {
  if (!isAbsolute(file) || !RESERVED.test(relative(project, file))) return file;
  let folder = dirname(file);
  while (RESERVED.test(relative(project, folder))) folder = dirname(folder);
  return join(folder, basename(file).split(RESERVED).join("_"));
}

/** Vite's ways to import the file itself. */
export const VERBATIM_ID = /[?&](?:raw|url)(?:[&=]|$)/;

/** A question mark elsewhere, as in "Why?.wiki", is a part of the name. */
export const QUERY = /(\.[a-z]\w*)\?(?!\.\w+$).*/i;

export const withoutQuery = (id: string) => id.replace(QUERY, "$1");

export const withSlashes = (path: string) => path.replaceAll("\\", "/");

/** How one module names another. On Windows, no relative path leads to another drive. */
export function specifierOf(file: string, importer: string): string {
  if (!isAbsolute(file) || !isAbsolute(importer)) return file;
  const path = withSlashes(relative(dirname(importer), file));
  return isAbsolute(path) || path.startsWith("../") ? path : `./${path}`;
}
