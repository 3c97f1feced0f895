import { afterBackslash, inUnreadableStyle } from "../../../diagnostics/catalogue/escaping.js";
import type { Context } from "../escapers.js";
import { refuse } from "../state.js";
import type { Embedded } from "./index.js";
import { feedAddress, startUrl, type Url, urlAfterValue, urlContext } from "./url.js";

export interface Style {
  language: "style";
  /** This marker ends the string, comment or unquoted URL that is open. */
  closer: "" | '"' | "'" | "*/" | ")";
  /** The text ended in this start of a marker, which is read again with the next text. */
  tail: string;
  /** The URL's state is set from `url(` or `@import` to the end of the address. */
  url?: Url;
  /** Nothing has been printed in the style yet. */
  empty: boolean;
}

export const opaqueStyle: Embedded = { language: "opaque", problem: inUnreadableStyle };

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
  let offset = 0;
  for (;;) {
    const pattern = closer ? CLOSERS[closer] : OPENERS;
    pattern.lastIndex = offset;
    const found = pattern.exec(input);
    const passed = input.slice(offset, found?.index);
    if (url && passed) url = closer ? feedAddress(url, passed) : undefined;
    if (!found)
      return { language: "style", closer, tail: unfinishedMarker(closer, passed), url, empty: false };
    const [marker] = found;
    offset = found.index + marker.length;
    if (marker.startsWith("\\")) {
      // An escaped letter could hide `url(` or a scheme from these patterns.
      if (
        url?.part === "scheme" ||
        (!closer && /^\\(?:0{0,4}[57][25]|0{0,4}[46]c|[url])/i.test(input.slice(found.index, offset + 5)))
      ) {
        return opaqueStyle;
      }
    } else if (closer) {
      closer = "";
      url = undefined;
    } else if (marker === '"' || marker === "'" || marker === "/*") {
      closer = marker === "/*" ? "*/" : marker;
      if (marker === "/*") url = undefined;
    } else if (offset === input.length) {
      // The next text will show whether a quote follows.
      return { language: "style", closer, tail: marker.trim(), url: undefined, empty: false };
    } else {
      url = startUrl("style", !marker.startsWith("@"));
      if (!marker.startsWith("@") && !/["']/.test(input.charAt(offset))) closer = ")";
    }
  }
}

function unfinishedMarker(closer: Style["closer"], rest: string): string {
  const start = closer === "*/" ? /\*$/ : closer ? /\\$/ : /(?:[\\/]|(?<![-\w])u(?:rl?)?|@[impor]{0,5})$/i;
  return start.exec(rest.slice(-8))?.[0] ?? "";
}

/** A value right after `url(` starts an unquoted address. */
function openUnquotedUrl(style: Style): Style {
  return /^url\($/i.test(style.tail)
    ? { ...style, closer: ")", tail: "", url: startUrl("style", true) }
    : style;
}

export function styleContext(style: Style): Context {
  const { closer, tail, url } = openUnquotedUrl(style);
  if (tail === "\\") return refuse(afterBackslash);
  if (!closer) return "cssValue";
  return url ? urlContext(url) : "cssString";
}

export function styleAfterValue(style: Style): Style {
  const { closer, url } = openUnquotedUrl(style);
  return {
    language: "style",
    closer,
    tail: "",
    url: closer && url ? urlAfterValue(url) : undefined,
    empty: false,
  };
}
