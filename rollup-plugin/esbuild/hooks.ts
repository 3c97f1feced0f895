// The hooks of esbuild's plugin interface, which Bun has too.

import { readFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import type { Loader, OnLoadResult, PluginBuild } from "esbuild";
import type { SourceDescription } from "rollup";
import { withInlineMap } from "../../src/node/inline-map.js";
import { isFile } from "../../src/node/paths.js";
import { listFolders } from "../../src/node/walk.js";
import { type Bundler, throwError } from "../bundler.js";
import { GENERATED_ID, SCRIPT_ID, VERBATIM_ID, withoutQuery } from "../ids.js";
import type { TemplateModules } from "../modules.js";
import { isRuntimeFile, RUNTIME_SPECIFIERS, resolveRuntime } from "../runtime.js";
import { transformFile } from "../transform.js";
import { toMessage } from "./messages.js";

/** What differs between the tools. */
export interface Tool {
  resolve: Bundler["resolve"];
  /** The user's loaders, by extension. */
  loader?: Record<string, string>;
  /** Takes the errors and warnings out of a result, for a tool that would ignore them. */
  report?(result: OnLoadResult): OnLoadResult | undefined;
}

/** Marks the plugin's own questions to the resolver, which come back to its hook. */
const OWN = "sigilate";

export function resolverOf(build: PluginBuild): Bundler["resolve"] {
  return async (specifier, importer) => {
    const from = { importer, resolveDir: dirname(importer) };
    const found = await build.resolve(specifier, { ...from, kind: "import-statement", pluginData: OWN });
    return found.path ? { id: found.path, external: found.external } : null;
  };
}

export function addHooks(build: PluginBuild, modules: TemplateModules, tool: Tool): void {
  const meta = { watchMode: true };
  build.onStart(() => modules.builds.start({ meta }));
  build.onEnd(() => modules.builds.end({ meta }));

  build.onResolve({ filter: GENERATED_ID }, ({ path }) =>
    modules.generated.has(path) ? { path, sideEffects: false } : undefined,
  );

  build.onResolve({ filter: RUNTIME_SPECIFIERS }, async ({ path, importer, pluginData }) => {
    const file = pluginData === OWN ? undefined : resolveRuntime(path, importer);
    // The tool applies the option `external` only to what no plugin has resolved.
    if (file === undefined || (await tool.resolve(path, importer))?.external) return undefined;
    return { path: file, sideEffects: false };
  });

  // Only this hook can say that an unused template may be dropped, or keep Bun from building an HTML file as a page.
  build.onResolve({ filter: modules.selection.pattern }, async ({ path, importer, pluginData }) => {
    if (pluginData === OWN || !importer || VERBATIM_ID.test(path) || SCRIPT_ID.test(path)) return undefined;
    const found = await tool.resolve(withoutQuery(path), importer);
    const isOurs = found && modules.selection.isTemplate(found.id) && !found.external && isFile(found.id);
    return isOurs ? { path: found.id, sideEffects: false } : undefined;
  });

  build.onLoad({ filter: /./, namespace: "file" }, async ({ path, suffix = "", with: attributes }) => {
    if (VERBATIM_ID.test(path + suffix) || attributes?.type) return undefined;
    const result = await load(path, modules, tool, meta);
    return result && tool.report ? tool.report(result) : result;
  });
}

/** Undefined for a file that the plugin leaves to others. */
async function load(
  id: string,
  modules: TemplateModules,
  { resolve, loader }: Tool,
  meta: Bundler["meta"],
): Promise<OnLoadResult | undefined> {
  const { generated, selection } = modules;
  const request = generated.get(id);
  const file = withoutQuery(id);
  const isScript = !request && selection.isScript(file) && !isRuntimeFile(file);
  if (!request && !((isScript || selection.isTemplate(file)) && isFile(file))) return undefined;

  const result = { watchFiles: [], watchDirs: [], warnings: [] } as Required<
    Pick<OnLoadResult, "watchFiles" | "watchDirs" | "warnings">
  >;
  const bundler: Bundler = {
    meta,
    resolve,
    addWatchFile: (path) => result.watchFiles.push(path),
    addWatchFolder: (path) => result.watchDirs.push(...listFolders(path)),
    warn: (log) => result.warnings.push(toMessage(log)),
    error: throwError,
  };
  try {
    const module = request
      ? await modules.load(bundler, id, request)
      : await transformFile(bundler, modules, { id, file, code: readFileSync(file, "utf8") });
    if (module === null) return result.warnings.length > 0 ? result : undefined;
    return { ...result, contents: contentsOf(module), loader: isScript ? loaderOf(file, loader) : "js" };
  } catch (error) {
    // A thrown error would lose the files to watch, and the build would never recover.
    return { ...result, errors: [toMessage(error as Error)] };
  }
}

const contentsOf = ({ code, map }: SourceDescription) => (map ? withInlineMap(code, map) : code);

function loaderOf(file: string, chosen: Tool["loader"]): Loader {
  const extension = extname(file);
  return (chosen?.[extension] ?? extension.toLowerCase().replace(/^\.[cm]?/, "")) as Loader;
}
