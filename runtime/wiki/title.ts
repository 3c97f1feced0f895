// These are MediaWiki's rules for the titles of pages.

import { chargeSteps } from "../limits/budget.js";
import { decodeEntities } from "./entities.js";
import { wikiUppercaseFirst } from "./formatting.js";
import { normalizeAddress } from "./ip-address.js";
import { isUserNamespace, MAIN, namespaceName, namespaceNumber, SPECIAL, TALK } from "./namespaces.js";

export interface Title {
  readonly namespace: number;
  /** The name has no prefix. It is empty in a title that is only a section, such as `#History`. */
  readonly name: string;
  /** This is what follows the `#`. */
  readonly section: string;
  /** This says that no part of the name needs escaping. It is set when a word first prints the name. */
  isPlain: boolean | undefined;
}

const MAX_BYTES = 255;
const MAX_SPECIAL_BYTES = 512;
const TITLE_STEPS = 8;
const DIRECTION_MARKS = /[\u200e\u200f\u202a-\u202e]/g;
const SPACES = /[ _\u00a0\u1680\u180e\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+/g;
const FORBIDDEN =
  /[^ -~\x80-\uffff]|[<>[\]{|}]|%[\da-f]{2}|&[a-z\d\x80-\uffff]+;|~~~|^:|(?:^|\/)\.\.?(?:\/|$)/i;
/** Most titles hold none of these. They are normal as they stand, and only a leading colon could forbid them. */
const IRREGULAR = /[^ !"#$'-;=?-Z\\^`-z]| {2}|\.(?:\/|#| |$)/;

/** Decodes entities, drops direction marks, and turns underscores and all kinds of space into one space. */
export function normalizeTitle(text: string): string {
  const decoded = decodeEntities(text);
  const even = decoded.replace(DIRECTION_MARKS, "").replace(SPACES, " ");
  // The text is cut because composing accents can take quadratic time. No title reaches that far.
  return decoded === text ? even : even.slice(0, 4 * MAX_BYTES).normalize();
}

const afterSpace = (text: string): string => (text[0] === " " ? text.slice(1) : text);
const beforeSpace = (text: string): string => (text[text.length - 1] === " " ? text.slice(0, -1) : text);

function prefixOf(text: string, site: string | undefined): number | undefined {
  const colon = text.indexOf(":");
  return colon > 0 ? namespaceNumber(beforeSpace(text.slice(0, colon)), site) : undefined;
}

/** Returns undefined if no page can have this title. A title without a prefix is in the namespace `usual`. */
export function parseTitle(text: string, site?: string, usual = MAIN): Title | undefined {
  chargeSteps(TITLE_STEPS);
  const isRegular = !IRREGULAR.test(text);
  let name = afterSpace(beforeSpace(isRegular ? text : normalizeTitle(text)));
  const isArticle = name.startsWith(":");
  if (isArticle) name = afterSpace(name.slice(1));
  if (name === "" || (!isRegular && name.includes("\ufffd"))) return undefined;

  const prefix = prefixOf(name, site);
  const namespace = prefix ?? (isArticle ? MAIN : usual);
  if (prefix !== undefined) name = afterSpace(name.slice(name.indexOf(":") + 1));
  // The subject of "Talk:Help:Tea" would be an article that looks like a help page.
  if (prefix === TALK && prefixOf(name, site) !== undefined) return undefined;

  const hash = name.indexOf("#");
  const section = hash < 0 ? "" : name.slice(hash + 1);
  if (hash >= 0) name = beforeSpace(name.slice(0, hash));
  if (!fits(name, namespace === SPECIAL ? MAX_SPECIAL_BYTES : MAX_BYTES)) return undefined;
  if (isUserNamespace(namespace)) name = normalizeAddress(name);
  if (name === "" && namespace !== MAIN) return undefined;
  if (isRegular ? name.startsWith(":") : FORBIDDEN.test(name)) return undefined;
  return { namespace, name: name < "a" ? name : wikiUppercaseFirst(name), section, isPlain: undefined };
}

function fits(name: string, bytes: number): boolean {
  return name.length * 3 <= bytes || new TextEncoder().encode(name).length <= bytes;
}

/** Returns the name with its prefix, or undefined if the prefix is the name of a site that has none. */
export function fullName(namespace: number, name: string, site: string | undefined): string | undefined {
  const prefix = namespaceName(namespace, site);
  return prefix === "" ? name : prefix && `${prefix}:${name}`;
}
