import type { PluginBuild } from "esbuild";
import { checkOptions } from "../../src/options.js";
import { addHooks, resolverOf } from "../esbuild/hooks.js";
import { TemplateModules } from "../modules.js";
import type { PluginOptions } from "../options.js";
import { addImportHooks } from "./imports.js";
import { standIns } from "./older.js";
import type { BuildConfig } from "./resolve.js";
import { type BuildResult, composeMaps } from "./source-maps.js";

export type { PluginOptions };

/** It fits Bun's type `BunPlugin`, which only users of Bun have. */
export interface BunPlugin {
  name: string;
  setup(build: object): void;
}

/** `config` is missing where the plugin serves a running program. */
type BunBuild = PluginBuild & { config?: BuildConfig };

/**
 * Compiles imported and inline templates in `Bun.build`. Through `Bun.plugin`, it compiles those that a program imports.
 *
 * @example
 * await Bun.build({ entrypoints: ["main.js"], outdir: "dist", plugins: [sigilate()] });
 */
export default function sigilate(options: PluginOptions = {}): BunPlugin {
  checkOptions(options, "plugin");
  return {
    name: "sigilate",
    setup(build: BunBuild) {
      const modules = new TemplateModules(options, process.cwd());
      if (build.config === undefined) return addImportHooks(build, modules);
      // Bun's own loader for .js files takes JSX.
      const loader = { ".js": "jsx", ...build.config.loader };
      addHooks(build, modules, { resolve: resolverOf(build), loader, ...standIns(build.config) });
      build.onEnd((result) => composeMaps(result as unknown as BuildResult));
    },
  };
}
