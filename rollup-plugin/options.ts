import type { FilterPattern } from "@rollup/pluginutils";
import { checkChoice, checkOptions, type Options } from "../src/options.js";

/** Paths start from the project: Vite's root, or else the working folder. */
export interface PluginOptions extends Omit<Options, "filename" | "load" | "functions"> {
  /** The templates to compile. A pattern that names another extension makes those files templates too. */
  include?: FilterPattern;
  /** The templates, and the scripts with inline templates, to leave alone. */
  exclude?: FilterPattern;
  /** The path of a module whose exports every template may call. */
  functions?: string;
  /** Write `page.d.sigil.ts` beside each `page.sigil`. */
  types?: boolean;
}

const NAMES = "include exclude functions types dialect escape schemes root strict untrusted limits".split(
  " ",
);

/** A misspelt `untrusted` must not pass for a trusted build. */
export function checkPluginOptions(options: PluginOptions): void {
  for (const name of Object.keys(options)) checkChoice("option", name, NAMES);
  if (options.functions !== undefined && typeof options.functions !== "string") {
    throw new TypeError(
      'A bundle imports its functions, so `functions` must be a path, such as "./helpers.js".',
    );
  }
  checkOptions(options);
}
