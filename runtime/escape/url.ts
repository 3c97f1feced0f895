/// <reference lib="es2024.string" />

import { rawText } from "../values/raw.js";
import { type Encoded, replacing, unlessRaw } from "./replace.js";

const INVALID = "about:invalid";

// Browsers skip leading spaces and controls, and tabs and line ends anywhere.
const FORBIDDEN = /^[\0- ]*(?!(?:https?|mailto|tel|sms):)[a-z][a-z\d+.\t\n\r-]*:/i;
// An image runs no script, not even one in SVG.
const FORBIDDEN_IN_IMAGE = /^[\0- ]*(?!(?:https?|mailto|tel|sms|cid):|data:image\/)[a-z][a-z\d+.\t\n\r-]*:/i;

/**
 * Checks for a scheme that data may not supply. `schemes` lists further allowed ones in lower case, joined by
 * commas.
 */
function isForbidden(url: string, image: boolean, schemes?: string): boolean {
  const scheme = (image ? FORBIDDEN_IN_IMAGE : FORBIDDEN).exec(url)?.[0];
  return !!scheme && !schemes?.split(",").includes(scheme.slice(0, -1).trimStart().toLowerCase());
}

/** Returns a whole URL unchanged if its scheme is allowed, and `about:invalid` otherwise. */
export function safeUrl(value: unknown): Encoded {
  if (typeof value !== "string") return unlessRaw(value, safeUrl);
  return FORBIDDEN.test(value) ? INVALID : value;
}

export function safeImageUrl(value: unknown): Encoded {
  if (typeof value !== "string") return unlessRaw(value, safeImageUrl);
  return FORBIDDEN_IN_IMAGE.test(value) ? INVALID : value;
}

/** Does the work of `safeUrl` or `safeImageUrl` when the option `schemes` allows further schemes. */
export function safeUrlAmong(value: unknown, schemes: string, image: boolean): Encoded {
  return unlessRaw(value, (url) => (isForbidden(url, image, schemes) ? INVALID : url));
}

/** Matches a character reference that could spell part of the scheme. */
const HIDDEN_SCHEME =
  /^[\0- ]*(?:[a-z][a-z\d+.\t\n\r-]*)?&(?:#(?!39;)|(?:colon|Tab|NewLine|plus|period|fjlig);)/i;

/** Checks a URL that was put together in an attribute, unless a raw `start` gave it its scheme. */
export function safeUrlMarkup(markup: string, image: boolean, start?: unknown, schemes?: string): string {
  if (rawText(start)?.includes(":")) return markup;
  return HIDDEN_SCHEME.test(markup) || isForbidden(markup, image, schemes) ? INVALID : markup;
}

/**
 * Matches a URL, and then its descriptors unless it ends in a comma. Brackets hide commas in the descriptors.
 */
const CANDIDATE = /([^\t\n\f\r ,][^\t\n\f\r ]*)((?<!,)(?:[^,(]+|\([^)]*\)?)*|)/g;

/** Checks the URL of every candidate in a whole `srcset`. */
export function safeSrcset(value: unknown, schemes?: string): Encoded {
  return unlessRaw(value, (list) =>
    list.replace(CANDIDATE, (candidate, url: string, descriptors: string) =>
      isForbidden(url, true, schemes) ? INVALID + (url.endsWith(",") ? "," : descriptors) : candidate,
    ),
  );
}

/**
 * Percent-encodes as UTF-8, where a lone surrogate is U+FFFD. The global `escape` is right for ASCII, and
 * adds the least code.
 */
function percentEncode(text: string): string {
  return encodeURIComponent(text.toWellFormed()).replace(/['()]/g, escape);
}

const UNSAFE_IN_PATH = /[^\w.~!*/:@+=-]+/g;
const UNSAFE_IN_COMPONENT = /[^\w.~!*-]+/g;

export function escapeUrlPath(value: unknown): string {
  return replacing(value, UNSAFE_IN_PATH, percentEncode);
}

/**
 * Escapes a value right after a host. One that starts with a slash is the rest of a URL, and keeps its
 * escapes and query.
 */
export function escapeUrlRest(value: unknown): Encoded {
  return unlessRaw(value, (text) =>
    text.startsWith("/")
      ? text.replace(/[^\w.~!*/:@+=?#&;,$'()[\]%-]+|%(?![\da-f]{2})/gi, percentEncode)
      : escapeUrlPath(text),
  );
}

/** Escapes a path that may start the URL, where a colon would make a scheme. */
export function escapeUrlRelative(value: unknown): string {
  return replacing(value, /[^\w.~!*/@+=-]+/g, percentEncode);
}

/** Escapes a path right after a URL's first slash, where a second slash would start a host's name. */
export function escapeUrlRooted(value: unknown): string {
  return replacing(value, /^\/|[^\w.~!*/@+=-]+/g, percentEncode);
}

export function escapeUrlComponent(value: unknown): string {
  return replacing(value, UNSAFE_IN_COMPONENT, percentEncode);
}

/** Keeps a URL in one piece where spaces, commas, quotes or brackets would end it: in lists and in CSS. */
export function delimitUrl(value: unknown): Encoded {
  // A <style> that is included into <svg> has its character references decoded.
  const delimiters = /[\0- "'()<>\\\x7f]+|^,|,$|&(?=#|\w+;|quot)/gi;
  return unlessRaw(value, (url) => url.replace(delimiters, percentEncode));
}
