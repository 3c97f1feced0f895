import { escapeAttribute } from "./escape.js";
import { encodeTitle } from "./formatting.js";
import type { Frame } from "./frame.js";
import { FILE, MEDIA } from "./namespaces.js";
import { setting, siteName } from "./site.js";
import { urlDecode } from "./strings.js";
import { fullName, parseTitle } from "./title.js";

const CONTROL = /[^ -~\x80-\uffff]/g;

/** Returns a section's name as it stands after the `#` of a link. */
export function encodeSection(section: string): string {
  return section.replace(/[ \t\n\f\r]/g, "_").replace(/%(?=[\da-f]{2})/gi, "%25");
}

function localUrl(frame: Frame, name: string, query: string): string | undefined {
  const title = encodeTitle(name);
  if (query === "") return setting(frame, "articlePath")?.split("$1").join(title);
  const script = setting(frame, "scriptPath");
  const rest = query === "-" ? "" : query;
  return script === undefined ? undefined : `${script}/index.php?title=${title}&${rest}`;
}

/** Gives `localurl`, `fullurl` or `canonicalurl`. An `e` at the word's end escapes the result for HTML. */
export function wikiUrl(frame: Frame, word: string, text = "", query = ""): string | undefined {
  const site = siteName(frame);
  // The title may come from a word such as PAGENAMEE. Entities are not decoded then.
  const title = parseTitle(text, site) ?? parseTitle(urlDecode(text).replaceAll("&", "&amp;"), site);
  if (!title) return undefined;
  const isMedia = title.namespace === MEDIA;
  const name = fullName(isMedia ? FILE : title.namespace, title.name, site);
  const isLocal = word === "localurl" || word === "localurle";
  let url =
    name === undefined ? undefined : localUrl(frame, name, isLocal ? query : query.replace(CONTROL, "_"));
  if (url === undefined) return undefined;
  if (!isLocal) {
    const server = setting(frame, "server");
    if (server === undefined) return undefined;
    const scheme = server[0] === "/" && word.startsWith("canonical") ? "http:" : "";
    url = scheme + server + url + (title.section && !isMedia ? `#${encodeSection(title.section)}` : "");
  }
  return word[word.length - 1] === "e" ? escapeAttribute(url) : url;
}
