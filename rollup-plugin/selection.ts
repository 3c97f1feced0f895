import { extname } from "node:path";
import { createFilter, type FilterPattern } from "@rollup/pluginutils";
import { templateExtensions } from "./handlebars.js";
import { SCRIPT_ID, withSlashes } from "./ids.js";
import type { PluginOptions } from "./options.js";

/** The files that the plugin handles, by the options `include` and `exclude`. */
export interface Selection {
  /** Matches the id of a file that is a template by its extension. */
  extensions: RegExp;
  /** Matches the specifier or id of every template. It spares the plugin most of a bundler's calls. */
  pattern: RegExp;
  isTemplate(file: string): boolean;
  isScript(file: string): boolean;
}

export function select(options: PluginOptions, project: string): Selection {
  const { include, exclude } = options;
  const extensions = new RegExp(`\\.(?:${templateExtensions(options).join("|")})(?:\\?|$)`, "i");
  const matching = (patterns?: FilterPattern) => {
    const filter = createFilter(patterns, exclude, { resolve: project });
    return (file: string) => filter(withSlashes(file));
  };
  const isIncluded = matching(include);
  const isAllowed = matching();
  // "views/*.html" asks for HTML files, but "views/**" does not ask for the images there.
  const isAskedFor = (file: string) => !SCRIPT_ID.test(file) && !isIncluded(file.replace(/\.\w+$/, ".-"));
  return {
    extensions,
    // The option `include` can name any extension.
    pattern: include ? /\.\w+(?:\?|$)/ : extensions,
    isTemplate: (file) => isIncluded(file) && (extensions.test(extname(file)) || isAskedFor(file)),
    isScript: (file) => SCRIPT_ID.test(file) && isAllowed(file),
  };
}
