import { inRefresh, uncheckedScheme } from "../../../diagnostics/catalogue/escaping.js";
import type { Context } from "../escapers.js";
import { feedScript, startScript } from "../script/index.js";
import { refuse } from "../state.js";
import type { Embedded } from "./index.js";

export interface Url {
  language: "url";
  /** Says what the URL stands in. */
  holder: "attribute" | "srcset" | "refresh" | "style";
  image: boolean;
  /** `delay` and `label` come before a refresh's URL, and `list` is a srcset that one value supplies. */
  part: "delay" | "label" | "scheme" | Part | "descriptor" | "list";
  /**
   * Holds what the template has spelled of the scheme or of a refresh's `url=`. In a srcset, it holds a final
   * comma.
   */
  spelled: string;
  /** Data may have supplied some of the scheme. */
  tainted: boolean;
  /**
   * This is set during a trial of a filter that checks the whole URL. The filter is `needed` once data
   * reaches the scheme, and `harmful` if it would block a scheme that the template wrote.
   */
  filter?: "idle" | "needed" | "harmful";
}

/** Maps each part after the scheme to a shortest text that leads to it. */
const PARTS = {
  colon: ":",
  slash: ":/",
  /** The URL has no scheme, and only its first slash so far. */
  root: "/",
  /** The host has not begun, or its last character, such as a dot, shows that it goes on. */
  authority: "//",
  host: "//h",
  /** A value has followed the host, and may have lengthened it. */
  hostOrPath: "//h",
  path: "_",
  /** An `&` has been read, which starts a parameter if an `=` follows. A value may have supplied the `?`. */
  name: "&",
  queryStart: "?",
  query: "?_",
  fragment: "#",
};

type Part = keyof typeof PARTS;

/** This many letters are enough to tell `javascript` from any longer scheme. */
const MAX_SCHEME = 11;

export function startUrl(holder: Url["holder"], image: boolean): Url {
  const part = holder === "refresh" ? "delay" : "scheme";
  return { language: "url", holder, image, part, spelled: "", tainted: false, filter: undefined };
}

export function isUrlStart(url: Url): boolean {
  return url.part === "scheme" && url.spelled === "" && !url.tainted;
}

export function isBeforeQuery({ part }: Url): boolean {
  return part !== "queryStart" && part !== "query" && part !== "fragment";
}

export function feedUrl(url: Url, text: string): Embedded {
  if (url.holder === "srcset") return feedSrcset(url, text);
  if (url.part === "delay" || url.part === "label") return feedRefresh(url, text);
  const next = feedAddress(url, text);
  if (next.spelled !== "javascript:") return next;
  // The rest is code, which the browser percent-decodes first.
  return feedScript(startScript("url"), text.slice(text.indexOf(":") + 1));
}

/** Reads text that belongs to one URL. */
export function feedAddress(url: Url, text: string): Url {
  if (url.part !== "scheme") {
    return { ...url, part: partAfter((PARTS[url.part as Part] ?? PARTS.path) + text), spelled: "" };
  }
  const visible = (url.spelled ? text : text.replace(/^[\0- ]+/, "")).replace(/[\t\n\r]/g, "");
  const [letters] = /^[a-z\d+.-]*/i.exec(visible) as RegExpExecArray;
  const spelled = (url.spelled + letters).slice(0, MAX_SCHEME).toLowerCase();
  const next = visible[letters.length];
  // Once data is in the scheme, it only matters whether the template has spelled any of it.
  if (next === undefined) return { ...url, spelled: url.tainted ? spelled && "-" : spelled };
  const rest = visible.slice(letters.length);
  const part = partAfter(next === ":" || (isUrlStart(url) && !letters) ? rest : PARTS.path + rest);
  const afterScheme: Url = { ...url, part, spelled: "", tainted: false };
  if (next !== ":") return afterScheme;
  if (url.tainted) return url.filter ? { ...afterScheme, filter: "needed" } : refuse(uncheckedScheme);
  const allowed = /^(?:https?|mailto|tel)$/.test(spelled);
  const filter = url.filter && !allowed ? "harmful" : url.filter;
  return { ...afterScheme, filter, spelled: spelled === "javascript" ? "javascript:" : "" };
}

/** Returns the part that a URL has reached after `text`, which is the URL without its scheme's name. */
function partAfter(text: string): Part {
  // The fragment of a single-page application has a query of its own.
  const hash = text.indexOf("#");
  const mark = text.indexOf("?", hash);
  if (mark >= 0) return mark === text.length - 1 ? "queryStart" : "query";
  if (hash >= 0) return "fragment";
  if (/&[^&=/]*=/.test(text)) return "query";
  if (/&[^&=/]*$/.test(text)) return "name";
  if (/^:?\/\/[^/\\]*$/.test(text)) return /[/.:@-]$/.test(text) ? "authority" : "host";
  return (["colon", "slash", "root"] as const).find((part) => PARTS[part] === text) ?? "path";
}

/** Candidates are `url descriptor, url descriptor`. A comma ends a URL only if a space follows it. */
function feedSrcset(from: Url, text: string): Url {
  const start = startUrl("srcset", true);
  let url = from;
  for (const [piece] of text.matchAll(/[\t\n\f\r ]+|,|[^\t\n\f\r ,]+/g)) {
    if (url.part === "descriptor") {
      if (piece === ",") url = start;
    } else if (/^[\t\n\f\r ]/.test(piece)) {
      url = isUrlStart(url) || url.spelled === "," ? start : { ...start, part: "descriptor" };
    } else if (piece !== ",") {
      url = feedAddress(url.part === "scheme" ? url : { ...url, spelled: "" }, piece);
    } else if (!isUrlStart(url)) {
      url = { ...feedAddress(url, piece), spelled: "," };
    }
  }
  return url;
}

/** A refresh is `5; url='…'`, where all but the delay and the address may be left out. */
function feedRefresh(url: Url, text: string): Embedded {
  const from = url.part === "delay" ? text.search(/[;,\s]/) : 0;
  if (from < 0) return url;
  const rest = (url.spelled + text.slice(from)).replace(/^[;,\s]+/, "");
  if (/^(?:u|ur|url\s*)?$/i.test(rest)) return { ...url, part: "label", spelled: rest.trim().toLowerCase() };
  return feedUrl({ ...url, part: "scheme", spelled: "" }, rest.replace(/^(?:url\s*=\s*)?["']?/i, ""));
}

export function urlContext(url: Url): Context {
  switch (url.part) {
    case "label":
      return refuse(inRefresh);
    case "list":
      return "srcset";
    case "scheme":
      return schemeContext(url);
    case "root":
      return "urlRooted";
    case "host":
      return url.holder === "attribute" ? "urlRest" : "delimitedUrlRest";
    case "queryStart":
      return "urlQuery";
    case "delay":
    case "descriptor":
    case "query":
    case "fragment":
      return "urlComponent";
    default:
      return "urlPath";
  }
}

function schemeContext(url: Url): Context {
  if (url.filter) return url.spelled ? "urlPath" : "filteredUrl";
  if (!isUrlStart(url)) return "urlRelative";
  if (url.holder === "attribute") return url.image ? "imageUrl" : "url";
  return url.image ? "delimitedImageUrl" : "delimitedUrl";
}

const AFTER_VALUE: Partial<Record<Url["part"], Part>> = {
  colon: "path",
  slash: "path",
  root: "path",
  authority: "host",
  host: "hostOrPath",
  queryStart: "query",
};

export function urlAfterValue(url: Url): Url {
  if (url.part !== "scheme") return { ...url, part: AFTER_VALUE[url.part] ?? url.part, spelled: "" };
  return { ...url, tainted: true, spelled: url.spelled && "-", filter: url.filter && "needed" };
}
