import { load } from "../../../../runtime/libraries/entities.js";
import type { State } from "../state.js";

/** Decodes character references as a browser does in that mode. Most templates never need the library. */
export function decodeReferences(text: string, { mode }: State): string {
  if (!text.includes("&")) return text;
  return mode === "value" ? load().decodeHTMLAttribute(text) : load().decodeHTML(text);
}
