// Compiles templates as a running program imports them.

import { readFileSync } from "node:fs";
import type { PluginBuild } from "esbuild";
import { withInlineMap } from "../../src/node/inline-map.js";
import { isFile } from "../../src/node/paths.js";
import { isIncludable } from "../../src/node/walk.js";
import type { SourceMap } from "../../src/results.js";
import { type Bundler, throwError } from "../bundler.js";
import { GENERATED_ID, SCRIPT_ID, VERBATIM_ID, withoutQuery } from "../ids.js";
import { textOf } from "../logs.js";
import type { TemplateModules } from "../modules.js";
import { RUNTIME, RUNTIME_FILE } from "../runtime.js";
import { resolveImport, runtimeResolver } from "./resolve.js";

const isWatching = process.execArgv.some((flag) => flag === "--watch" || flag === "--hot");

const bundler: Bundler = {
  meta: { watchMode: true },
  resolve: runtimeResolver(),
  addWatchFile(file) {
    // Bun watches only the files that it has read itself.
    if (isWatching && isFile(file)) import(`${file}?raw`, { with: { type: "text" } }).catch(() => {});
  },
  // A program imports the same files here as under the hook of Node.js.
  isIncludable,
  warn: (log) => console.warn(`warning: ${textOf(log)}`),
  error: (log) => throwError(textOf(log)),
};

export function addImportHooks(build: PluginBuild, modules: TemplateModules): void {
  const { generated, selection } = modules;
  build.onResolve({ filter: new RegExp(`^${RUNTIME}$`) }, () => ({ path: RUNTIME_FILE }));
  build.onResolve({ filter: GENERATED_ID }, ({ path }) => (generated.has(path) ? { path } : undefined));

  // Before Bun 1.5, a loader cannot decline a file. So one that only `include` makes a template gets a generated id.
  let isResolving = false;
  build.onResolve({ filter: selection.pattern }, ({ path, importer }) => {
    if (isResolving || [selection.extensions, SCRIPT_ID, VERBATIM_ID].some((kind) => kind.test(path)))
      return undefined;
    isResolving = true;
    const file = resolveImport(withoutQuery(path), importer);
    isResolving = false;
    return file && selection.isTemplate(file) ? { path: modules.define({ file }, "file") } : undefined;
  });

  const filter = new RegExp(`^(?!.*${VERBATIM_ID.source}).*${selection.extensions.source}`, "i");
  build.onLoad({ filter }, ({ path: id }) => {
    const request = generated.get(id);
    const file = withoutQuery(id);
    if (!request && !selection.isTemplate(file)) return undefined;
    const compiling = request
      ? modules.load(bundler, id, request)
      : modules.transform(bundler, { id, file }, readFileSync(file, "utf8"));
    return compiling.then(({ code, map }) => ({
      contents: asTranspiled(code, map as SourceMap),
      loader: "js",
    }));
  });
}

/** Bun follows the source map only of code that is marked as its own output, and reads that code as Latin-1. */
function asTranspiled(code: string, map: SourceMap): string {
  const ascii = code.replace(/\P{ASCII}/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
  return withInlineMap(`// @bun\n${ascii}`, { ...map, mappings: `;${map.mappings}` });
}
