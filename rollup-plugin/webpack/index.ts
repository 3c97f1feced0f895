import type { Compiler } from "webpack";
import { checkOptions } from "../../src/options.js";
import type { PluginOptions } from "../options.js";
import { applyPlugin } from "./plugin.js";

export type { PluginOptions };

/**
 * Compiles imported and inline templates in webpack.
 *
 * @example
 * export default { entry: "./main.js", plugins: [sigilate()] };
 */
export default function sigilate(options: PluginOptions = {}): { apply(compiler: Compiler): void } {
  checkOptions(options, "plugin");
  return { apply: (compiler) => applyPlugin(compiler, options) };
}
