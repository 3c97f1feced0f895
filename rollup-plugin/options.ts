import type { FilterPattern } from "@rollup/pluginutils";
import type { Options } from "../src/options.js";

/** Paths start from the project: Vite's root, or else the working folder. */
export interface PluginOptions extends Omit<Options, "filename" | "load" | "functions"> {
  /** The templates to compile. A pattern that names another extension makes those files templates too. */
  include?: FilterPattern;
  /** The templates, and the scripts with inline templates, to leave alone. */
  exclude?: FilterPattern;
  /** The path of a module whose exports every template may call. */
  functions?: string;
  /** Compile `*.hbs` and `*.handlebars` too. */
  handlebars?:
    | boolean
    | {
        /** The folders that hold the partials. Default: `partials` in the root, then the root. */
        partials?: string | string[];
        /** The path of a module whose exports are the helpers. */
        helpers?: string;
      };
  /** Write `page.d.sigil.ts` beside each `page.sigil`. */
  types?: boolean;
}
