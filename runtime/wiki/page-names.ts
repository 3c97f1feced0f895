// These words give a part of a title, as {{BASEPAGENAME}} and {{TALKSPACE:Help:Tea}} do.

import { escapeWikitext } from "./escape.js";
import { encodeTitle } from "./formatting.js";
import type { Frame } from "./frame.js";
import { hasSubpages, isProjectNamespace, MAIN, namespaceName, namespaceNumber } from "./namespaces.js";
import { leadingInteger, leadingNumber, numeral } from "./number.js";
import { currentPage, siteName } from "./site.js";
import { fullName, parseTitle, type Title } from "./title.js";

const MAY_HOLD_MARKUP = /[^A-Za-z\d ()/.,-]|(?:^|\/)[ /-]/;

const subjectOf = (namespace: number): number => (namespace < MAIN ? namespace : namespace & ~1);

/** Only a page that can be edited has a talk page. */
const hasTalk = ({ namespace, name }: Title): boolean => namespace >= MAIN && name !== "";

/** Returns the offset of the slash before a subpage's name, or 0. */
const lastSlash = ({ namespace, name }: Title): number =>
  hasSubpages(namespace) ? Math.max(0, name.lastIndexOf("/")) : 0;

function part(word: string, title: Title, site: string | undefined): string | undefined {
  const { namespace, name } = title;
  switch (word) {
    case "PAGENAME":
      return name;
    case "FULLPAGENAME":
      return fullName(namespace, name, site);
    case "NAMESPACE":
      return namespaceName(namespace, site);
    case "BASEPAGENAME":
      return name.slice(0, lastSlash(title) || undefined);
    case "SUBPAGENAME": {
      const slash = lastSlash(title);
      return slash ? name.slice(slash + 1) : name;
    }
    case "ROOTPAGENAME":
      return hasSubpages(namespace) ? (/^\/*[^/]+/.exec(name)?.[0] ?? "/") : name;
    case "TALKPAGENAME":
      return hasTalk(title) ? fullName(namespace | 1, name, site) : "";
    case "TALKSPACE":
      return hasTalk(title) ? namespaceName(namespace | 1, site) : "";
    case "SUBJECTPAGENAME":
    case "ARTICLEPAGENAME":
      return fullName(subjectOf(namespace), name, site);
    case "SUBJECTSPACE":
    case "ARTICLESPACE":
      return namespaceName(subjectOf(namespace), site);
    default:
      return `${namespace}`;
  }
}

/** Describes the title `text`, or without one the current page. A second `E` at the word's end encodes for a URL. */
export function wikiPageWord(frame: Frame, word: string, text?: string): string | undefined {
  const site = siteName(frame);
  const title = text === undefined ? currentPage(frame) : parseTitle(text, site);
  if (!title) return text === undefined ? undefined : "";
  // Single characters are compared because that is several times as fast as `endsWith`.
  const isEncoded = word[word.length - 2] === "E" && word !== "NAMESPACENUMBER";
  const plain = isEncoded ? word.slice(0, -1) : word;
  if (text !== undefined && plain === "FULLPAGENAME" && !hasTalk(title)) return "";
  const result = part(plain, title, site);
  if (!result) return result;
  const encoded = isEncoded ? encodeTitle(result) : result;
  const isPageName = plain[plain.length - 2] === "M";
  if (!isPageName) return encoded;
  title.isPlain ??= !isProjectNamespace(title.namespace) && !MAY_HOLD_MARKUP.test(title.name);
  return title.isPlain ? encoded : escapeWikitext(encoded);
}

/** Gives `ns` or `nse` for a site with this name. */
export function namespaceWord(site: string | undefined, word: string, text: string): string | undefined {
  const number = leadingInteger(text);
  const isNumber = number !== 0 || (numeral(text) !== undefined && leadingNumber(text) === 0);
  const namespace = isNumber ? number : namespaceNumber(text.replaceAll("_", " "), site);
  const name = namespace === undefined ? undefined : namespaceName(namespace, site);
  return name && word === "nse" ? encodeTitle(name) : name;
}

export function wikiNamespace(frame: Frame, word: string, text = ""): string | undefined {
  return namespaceWord(siteName(frame), word, text);
}
