// The option `handlebars`.

import { EXTENSIONS } from "../src/dialects/names.js";
import type { PluginOptions } from "./options.js";

/** Without the option, a Handlebars file may be meant for another plugin. */
export function templateExtensions({ handlebars }: PluginOptions): string[] {
  return [...EXTENSIONS]
    .filter(([, dialect]) => handlebars || dialect !== "handlebars")
    .map(([extension]) => extension);
}

export function handlebarsPaths({ handlebars }: PluginOptions): { partials?: string[]; helpers?: string } {
  const { partials, helpers } = (typeof handlebars === "object" && handlebars) || {};
  return { partials: typeof partials === "string" ? [partials] : partials, helpers };
}
