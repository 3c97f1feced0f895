// The languages that stand in attributes and elements. Each is handed text with its references decoded.

import { inUnknownAttribute } from "../../../diagnostics/catalogue/escaping.js";
import type { Problem } from "../../../diagnostics/problem.js";
import type { Context } from "../escapers.js";
import { feedScript, lostScript, placeInScript, type Script, scriptAfterValue } from "../script/index.js";
import { refuse } from "../state.js";
import { feedStyle, lostStyle, placeInStyle, type Style, styleAfterValue } from "./style.js";
import { feedUrl, placeInUrl, type Url, urlAfterValue } from "./url.js";

export type Embedded =
  | Script
  | Style
  | Url
  /** Plain text that says what the rest of the element means, such as a script's type. */
  | { language: "decider" }
  /** No value can stand here. */
  | { language: "opaque"; problem: Problem };

/** How a value is escaped in one state. */
export interface Placement {
  /** From the innermost language to the markup around it. */
  contexts: Context[];
  /** A space must keep it apart from the text before it. */
  spaced?: boolean;
  /** It would stand right after a script's name or number. */
  afterName?: boolean;
}

export function feedEmbedded(embedded: Embedded, text: string): Embedded {
  if (text === "") return embedded;
  if (embedded.language === "script") return feedScript(embedded, text);
  if (embedded.language === "style") return feedStyle(embedded, text);
  return embedded.language === "url" ? feedUrl(embedded, text) : embedded;
}

/** `exposed`: the markup before the value is unfinished, and even a letter could add to it. */
export function placeInEmbedded(embedded: Embedded, exposed: boolean): Placement {
  switch (embedded.language) {
    case "script":
      return placeInScript(embedded, exposed);
    case "style":
      return { contexts: [placeInStyle(embedded)] };
    case "url":
      return { contexts: [placeInUrl(embedded)] };
    case "decider":
      return { contexts: [] };
    case "opaque":
      return refuse(embedded.problem);
  }
}

/** After a value that was not empty. */
export function embeddedAfterValue(embedded: Embedded, isRaw: boolean): Embedded {
  if (embedded.language === "script") return scriptAfterValue(embedded, isRaw);
  if (embedded.language === "style") return styleAfterValue(embedded);
  return embedded.language === "url" ? urlAfterValue(embedded) : embedded;
}

/** Stops following a language. */
export function lose(embedded: Embedded): Embedded {
  if (embedded.language === "script") return lostScript;
  if (embedded.language === "style") return lostStyle;
  return embedded.language === "opaque" ? embedded : { language: "opaque", problem: inUnknownAttribute };
}
