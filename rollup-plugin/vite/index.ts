import type { Plugin } from "vite";
import rollupPlugin from "../index.js";
import type { PluginOptions } from "../options.js";

export type { PluginOptions };

/**
 * Compiles imported and inline templates in Vite. It is Rollup's plugin, with Vite's type.
 *
 * @example
 * export default { plugins: [sigilate()] };
 */
export default function sigilate(options?: PluginOptions): Plugin {
  return rollupPlugin(options) as Plugin;
}
