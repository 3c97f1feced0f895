// Vite's dependency optimiser runs none of the project's plugins, and would read a template as JavaScript.
// Left out of its bundles, a package's template goes to the dev server, which compiles it with the plugin's options.

import type { Plugin as EsbuildPlugin } from "esbuild";
import type { Plugin } from "rollup";
import { withSlashes } from "../ids.js";

const name = "sigilate:leave-templates-out";

const forRolldown = (extensions: RegExp): Plugin => ({
  name,
  resolveId: {
    filter: { id: extensions },
    async handler(specifier, importer) {
      const found = importer && (await this.resolve(specifier, importer));
      return found && extensions.test(found.id) ? { id: withSlashes(found.id), external: "absolute" } : null;
    },
  },
});

const forEsbuild = (extensions: RegExp): EsbuildPlugin => ({
  name,
  setup(build) {
    build.onResolve({ filter: extensions }, async ({ path, importer, resolveDir, kind, pluginData }) => {
      if (pluginData === name || !importer) return undefined;
      const found = await build.resolve(path, { importer, resolveDir, kind, pluginData: name });
      return extensions.test(found.path) ? { path: withSlashes(found.path), external: true } : undefined;
    });
  },
});

/** The part of `optimizeDeps` that does this. Before version 8, Vite optimises with esbuild. */
export const leaveTemplatesOut = (extensions: RegExp, usesRolldown: boolean) =>
  usesRolldown
    ? { rolldownOptions: { plugins: [forRolldown(extensions)] } }
    : { esbuildOptions: { plugins: [forEsbuild(extensions)] } };
