import { resolve } from "node:path";
import type { PluginContext, ResolveIdResult } from "rollup";
import { dialectOfFile } from "../src/compiler/language.js";
import { isFile, isRelative } from "../src/node/paths.js";
import { GENERATED_ID, SCRIPT_ID, VERBATIM_ID, withoutQuery } from "./ids.js";
import { RUNTIME, resolveRuntime } from "./runtime.js";
import type { PluginState } from "./vite/hooks.js";

export async function resolveImport(
  bundler: PluginContext,
  { modules, isVite, isDevServer }: PluginState,
  specifier: string,
  importer: string | undefined,
): Promise<ResolveIdResult> {
  if (modules.generated.has(specifier)) return specifier;

  const id = resolveRuntime(specifier, importer);
  if (id !== undefined) {
    // The dev server has the runtime as one file, if the project has installed it.
    const prebundled = isDevServer && specifier === RUNTIME && (await bundler.resolve(specifier, importer));
    return prebundled || { id, moduleSideEffects: false };
  }

  // Vite reads a name such as "./Why?.wiki" as a URL.
  const literal = isVite && importer && isRelative(specifier) && resolve(importer, "..", specifier);
  if (literal && /[?#%]/.test(specifier) && modules.selection.isTemplate(literal) && isFile(literal))
    return modules.define({ file: literal }, "file");

  // Rollup takes a query for a part of the file's name, and Vite has its own ideas of .html or .svg.
  const path = withoutQuery(specifier);
  const needsHelp = isVite ? importer !== undefined && dialectOfFile(path) === undefined : path !== specifier;
  if (!needsHelp || SCRIPT_ID.test(path) || VERBATIM_ID.test(specifier) || isPartOfPage(specifier))
    return null;
  const found = await bundler.resolve(path, importer);
  if (!found || found.external) return null;
  // Another instance of the plugin may have answered.
  if (GENERATED_ID.test(found.id)) return found;
  if (!modules.selection.isTemplate(found.id)) return null;
  return isVite && dialectOfFile(found.id) === undefined ? modules.define({ file: found.id }, "file") : found;
}

/** Vite imports the scripts and styles that are written in a page by the page's own name. */
const isPartOfPage = (specifier: string) => /[?&]html-proxy\b/.test(specifier);
