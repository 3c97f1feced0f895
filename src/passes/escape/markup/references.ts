import { load } from "../../../../runtime/libraries/entities.js";
import type { State } from "../state.js";

/**
 * Decodes character references as a browser does in the state's mode. The library loads only if there are
 * any.
 */
export function decodeReferences(text: string, { mode }: State): string {
  if (!text.includes("&")) return text;
  return mode === "value" ? load().decodeHTMLAttribute(text) : load().decodeHTML(text);
}
