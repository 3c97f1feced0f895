// Titles here always have their prefix: "Template:Foo bar", "User:Ann", or ":Berlin" for an article.

import { decodeEntities } from "./entities.js";
import { wikiUppercaseFirst } from "./formatting.js";

const TEMPLATE = "Template:";
const MAX_BYTES = 255;
const DIRECTION_MARKS = /[\u200e\u200f\u202a-\u202e]/g;
const SPACES = /[ _\u00a0\u1680\u180e\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+/g;
const NAMESPACE =
  /^(media|special|talk|(?:user|project|file|image|mediawiki|template|help|category)(?: talk)?) ?: ?/i;
const FORBIDDEN =
  /[^ -~\x80-\uffff]|[<>[\]{|}]|%[\da-f]{2}|&[a-z\d\x80-\uffff]+;|~~~|^:|(?:^|\/)\.\.?(?:\/|$)/i;

/** Decodes entities, drops direction marks, and turns underscores and all kinds of space into one space. */
export function normalizeTitle(text: string): string {
  const decoded = decodeEntities(text);
  const even = decoded.replace(DIRECTION_MARKS, "").replace(SPACES, " ");
  // The text is cut because composing accents can take quadratic time. No title reaches that far.
  return decoded === text ? even : even.slice(0, 4 * MAX_BYTES).normalize();
}

function namespaceName(written: string): string {
  return wikiUppercaseFirst(written.toLowerCase()).replace("Image", "File").replace("wiki", "Wiki");
}

/** Returns the full title that a call names, or undefined if no page can have that name. */
export function pageTitle(text: string): string | undefined {
  let name = normalizeTitle(text).replace(/^ | $/g, "");
  if (name.includes("\ufffd")) return undefined;
  let prefix = TEMPLATE;
  if (name.startsWith(":")) [prefix, name] = [":", name.replace(/^: ?/, "")];
  const namespace = NAMESPACE.exec(name);
  if (namespace)
    [prefix, name] = [`${namespaceName(namespace[1] as string)}:`, name.slice(namespace[0].length)];
  if (prefix === "Talk:" && NAMESPACE.test(name)) return undefined;
  // A section without a page belongs to the current article.
  if (prefix === ":" && name.startsWith("#")) return prefix;
  name = name.replace(/ ?#.*/s, "");
  const fits = name.length * 3 <= MAX_BYTES || new TextEncoder().encode(name).length <= MAX_BYTES;
  return name && fits && !FORBIDDEN.test(name) ? prefix + wikiUppercaseFirst(name) : undefined;
}

/** Returns the path of the page's file, relative to the root folder. */
export function wikiPath(title: string): string {
  return `${title.startsWith(TEMPLATE) ? title.slice(TEMPLATE.length) : title}.wiki`;
}

/** Returns the link that is printed for a page that does not exist. */
export function wikiRedLink(title: string): string {
  return `[[:${title.replace(/^:/, "")}]]`;
}
