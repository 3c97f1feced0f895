// Dispatches to the languages that are embedded in attributes and elements. Each gets text whose character
// references are decoded.

import { inUnknownAttribute } from "../../../diagnostics/catalogue/escaping.js";
import type { Problem } from "../../../diagnostics/problem.js";
import type { Context } from "../escapers.js";
import { feedScript, opaqueScript, type Script, scriptAfterValue, scriptPlacement } from "../script/index.js";
import { refuse } from "../state.js";
import { feedStyle, opaqueStyle, type Style, styleAfterValue, styleContext } from "./style.js";
import { feedUrl, type Url, urlAfterValue, urlContext } from "./url.js";

export type Embedded =
  | Script
  | Style
  | Url
  /** This is the plain text of a controlling attribute, such as a script's `type`. */
  | { language: "controlling" }
  /** The compiler cannot read this content, and refuses any value in it with `problem`. */
  | { language: "opaque"; problem: Problem };

/** Says how a value is escaped where it lands. */
export interface Placement {
  /** The contexts run from the innermost language to the markup around it. */
  contexts: Context[];
  /** A space must separate the value from the text before it. */
  spaced?: boolean;
  /** The value would stand right after a name or a number in a script. */
  afterName?: boolean;
}

export function feedEmbedded(embedded: Embedded, text: string): Embedded {
  if (text === "") return embedded;
  if (embedded.language === "script") return feedScript(embedded, text);
  if (embedded.language === "style") return feedStyle(embedded, text);
  return embedded.language === "url" ? feedUrl(embedded, text) : embedded;
}

/**
 * `inPartialMarkup` says that the markup before the value is unfinished, so that even a letter could add to
 * it.
 */
export function embeddedPlacement(embedded: Embedded, inPartialMarkup: boolean): Placement {
  switch (embedded.language) {
    case "script":
      return scriptPlacement(embedded, inPartialMarkup);
    case "style":
      return { contexts: [styleContext(embedded)] };
    case "url":
      return { contexts: [urlContext(embedded)] };
    case "controlling":
      return { contexts: [] };
    case "opaque":
      return refuse(embedded.problem);
  }
}

/** Returns the language's state after a value that was not empty. */
export function embeddedAfterValue(embedded: Embedded, isRaw: boolean): Embedded {
  if (embedded.language === "script") return scriptAfterValue(embedded, isRaw);
  if (embedded.language === "style") return styleAfterValue(embedded);
  return embedded.language === "url" ? urlAfterValue(embedded) : embedded;
}

/** Stops reading a language, so that later values in it are refused. */
export function makeOpaque(embedded: Embedded): Embedded {
  if (embedded.language === "script") return opaqueScript;
  if (embedded.language === "style") return opaqueStyle;
  return embedded.language === "opaque" ? embedded : { language: "opaque", problem: inUnknownAttribute };
}
