import type { RspackPluginInstance } from "@rspack/core";
import type { PluginOptions } from "../options.js";
import webpackPlugin from "../webpack/index.js";

export type { PluginOptions };

/**
 * Compiles imported and inline templates in Rspack. It is webpack's plugin, with Rspack's type.
 *
 * @example
 * export default { entry: "./main.js", plugins: [sigilate()] };
 */
export default function sigilate(options?: PluginOptions): RspackPluginInstance {
  return webpackPlugin(options) as unknown as RspackPluginInstance;
}
