import { afterBackslash, inUnreadableStyle } from "../../../diagnostics/catalogue/escaping.js";
import type { Context } from "../escapers.js";
import { refuse } from "../state.js";
import type { Embedded } from "./index.js";
import { feedAddress, placeInUrl, startUrl, type Url, urlAfterValue } from "./url.js";

export interface Style {
  language: "style";
  /** What ends the string, comment or unquoted URL that is open. */
  closer: "" | '"' | "'" | "*/" | ")";
  /** The start of a marker, to be read again with the next text. */
  tail: string;
  /** Set from `url(` or `@import` to the end of the address. */
  url?: Url;
  /** Nothing has been printed in it yet. */
  empty: boolean;
}

export const lostStyle: Embedded = { language: "opaque", problem: inUnreadableStyle };

const OPENERS = /\\.|["']|\/\*|(?<![-\w])url\(\s*|@import\s*/gis;
const CLOSERS = {
  '"': /\\(?:\r\n|.)|["\n\r\f]/gs,
  "'": /\\(?:\r\n|.)|['\n\r\f]/gs,
  "*/": /\*\//g,
  ")": /\\.|\)/gs,
};

export function startStyle(): Style {
  return { language: "style", closer: "", tail: "", url: undefined, empty: true };
}

export function feedStyle(style: Style, text: string): Embedded {
  const input = style.tail + text;
  let { closer, url } = style;
  let position = 0;
  for (;;) {
    const pattern = closer ? CLOSERS[closer] : OPENERS;
    pattern.lastIndex = position;
    const found = pattern.exec(input);
    const passed = input.slice(position, found?.index);
    if (url && passed) url = closer ? feedAddress(url, passed) : undefined;
    if (!found)
      return { language: "style", closer, tail: unfinishedMarker(closer, passed), url, empty: false };
    const [marker] = found;
    position = found.index + marker.length;
    if (marker.startsWith("\\")) {
      // An escaped letter could spell `url(` or a scheme unseen.
      if (
        url?.part === "scheme" ||
        (!closer && /^\\(?:0{0,4}[57][25]|0{0,4}[46]c|[url])/i.test(input.slice(found.index, position + 5)))
      ) {
        return lostStyle;
      }
    } else if (closer) {
      closer = "";
      url = undefined;
    } else if (marker === '"' || marker === "'" || marker === "/*") {
      closer = marker === "/*" ? "*/" : marker;
      if (marker === "/*") url = undefined;
    } else if (position === input.length) {
      // Whether a quote follows is not known yet.
      return { language: "style", closer, tail: marker.trim(), url: undefined, empty: false };
    } else {
      url = startUrl("style", !marker.startsWith("@"));
      if (!marker.startsWith("@") && !/["']/.test(input.charAt(position))) closer = ")";
    }
  }
}

function unfinishedMarker(closer: Style["closer"], rest: string): string {
  const start = closer === "*/" ? /\*$/ : closer ? /\\$/ : /(?:[\\/]|(?<![-\w])u(?:rl?)?|@[impor]{0,5})$/i;
  return start.exec(rest.slice(-8))?.[0] ?? "";
}

/** A value right after `url(` starts an unquoted address. */
function settle(style: Style): Style {
  return /^url\($/i.test(style.tail)
    ? { ...style, closer: ")", tail: "", url: startUrl("style", true) }
    : style;
}

export function placeInStyle(style: Style): Context {
  const { closer, tail, url } = settle(style);
  if (tail === "\\") return refuse(afterBackslash);
  if (!closer) return "cssValue";
  return url ? placeInUrl(url) : "cssString";
}

export function styleAfterValue(style: Style): Style {
  const { closer, url } = settle(style);
  return {
    language: "style",
    closer,
    tail: "",
    url: closer && url ? urlAfterValue(url) : undefined,
    empty: false,
  };
}
