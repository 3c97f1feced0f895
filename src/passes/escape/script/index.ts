import * as refusals from "../../../diagnostics/catalogue/escaping.js";
import type { Embedded, Placement } from "../embedded/index.js";
import { refuse } from "../state.js";
import { type Lexer, startLexer, tokenize } from "./lexer.js";
import { KEYWORDS, takeRaw } from "./syntax.js";

export interface Script {
  language: "script";
  /** `url` is the code of a `javascript:` URL. */
  kind: "classic" | "module" | "json" | "url";
  lexer: Lexer;
}

export const opaqueScript: Embedded = { language: "opaque", problem: refusals.inUnreadableScript };

export function startScript(kind: Script["kind"]): Script {
  return { language: "script", kind, lexer: startLexer(kind === "module") };
}

export function feedScript(script: Script, text: string): Embedded {
  const inUrl = script.kind === "url";
  if (inUrl && text.includes("%")) return opaqueScript;
  const lexer = tokenize(script.lexer, inUrl ? text.replace(/[\t\n\r]/g, "") : text);
  return lexer ? { ...script, lexer } : opaqueScript;
}

/** Returns the lexer's state just before a value. In code, a value ends the token before it. */
export function beforeValue({ lexer }: Script): Lexer {
  return lexer.inside === "code" ? (tokenize(lexer, " ") ?? refuse(refusals.inUnreadableScript)) : lexer;
}

function isString({ inside }: Lexer): boolean {
  return inside === '"' || inside === "'" || inside === "`";
}

function endsInName({ tail, previous }: Lexer): boolean {
  const isKeyword = previous !== "dot" && KEYWORDS.has(tail);
  return !isKeyword && /^[\w#]|^\??\.(?!\.)/.test(tail);
}

export function scriptPlacement(script: Script, inPartialMarkup: boolean): Placement {
  const { kind, lexer } = script;
  const around = kind === "url" ? (["urlComponent"] as const) : [];
  if (isString(lexer)) {
    if (lexer.tail.includes("\\")) return refuse(refusals.afterBackslash);
    return { contexts: [inPartialMarkup ? "scriptStringFully" : "scriptString", ...around] };
  }
  const { inside } = beforeValue(script);
  if (inside === "//" || inside === "/*") return refuse(refusals.inScriptComment);
  if (inside !== "code") return refuse(refusals.inScriptRegex);
  const afterName = endsInName(lexer);
  // Without the space, `x-{{ -1 }}` would be a decrement, and `return{{ true }}` one word.
  return {
    contexts: [kind === "json" ? "jsonValue" : "scriptValue", ...around],
    spaced: afterName || /[-\w]$/.test(lexer.tail),
    afterName,
  };
}

export function scriptAfterValue(script: Script, isRaw: boolean): Embedded {
  if (isString(script.lexer)) return feedScript(script, "_");
  const fed = feedScript(script, isRaw ? " " : ' ""');
  if (isRaw && fed.language === "script" && fed.lexer.inside === "code") takeRaw(fed.lexer);
  return fed;
}
