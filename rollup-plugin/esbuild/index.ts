import type { Plugin } from "esbuild";
import { checkOptions } from "../../src/options.js";
import { TemplateModules } from "../modules.js";
import type { PluginOptions } from "../options.js";
import { addHooks, resolverOf } from "./hooks.js";

export type { PluginOptions };

/**
 * Compiles imported and inline templates in esbuild.
 *
 * @example
 * await esbuild.build({ entryPoints: ["main.js"], bundle: true, outdir: "dist", plugins: [sigilate()] });
 */
export default function sigilate(options: PluginOptions = {}): Plugin {
  checkOptions(options, "plugin");
  return {
    name: "sigilate",
    setup(build) {
      const { absWorkingDir = process.cwd(), loader } = build.initialOptions;
      addHooks(build, new TemplateModules(options, absWorkingDir), { resolve: resolverOf(build), loader });
    },
  };
}
