import { html } from "ghtml";
import { readSources } from "../workloads/index.js";

/** Each file is a function. It is read as text so that its indentation is dropped like the others'. */
export function load(folder) {
  const parts = {};
  for (const [name, source] of Object.entries(readSources(folder, ".ghtml"))) {
    parts[name] = new Function("html", "parts", `return ${source}`)(html, parts);
  }
  return parts.page;
}
