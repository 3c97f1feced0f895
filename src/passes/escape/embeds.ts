import { embedEnds } from "../../diagnostics/catalogue/components.js";
import { refuse, type State } from "./state.js";

/** Refuses the text of an embedded file that would end the script, style or attribute that it stands in. */
export function checkEmbedded(file: string, text: string, { mode, tag, code, tail, quote }: State): void {
  if (mode === "value" && quote && text.includes(quote)) refuse(embedEnds(file, `a ${quote}`, "attribute"));
  const element = mode === "rawText" ? tag : mode === "text" ? code : undefined;
  if (element !== "script" && element !== "style") return;
  if (new RegExp(`</${element}(?![^\\t\\n\\f\\r />])`, "i").test(tail + text))
    refuse(embedEnds(file, `"</${element}"`, element));
}
