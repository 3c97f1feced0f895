// The loader's work on one module.

import { existsSync } from "node:fs";
import { resolve as resolvePath } from "node:path";
import type { RollupLog } from "rollup";
import { type Bundler, throwError } from "../bundler.js";
import { plainPath, specifierOf, withSlashes } from "../ids.js";
import { textOf } from "../logs.js";
import type { Generated, TemplateModules } from "../modules.js";
import { RUNTIME_FOLDER } from "../runtime.js";
import { transformFile } from "../transform.js";
import type { Context, Stage } from "./loader.js";

export const LOADER = resolvePath(RUNTIME_FOLDER, "../rollup-plugin/webpack/loader.js");

interface Plugin extends Pick<Bundler, "meta" | "resolve"> {
  modules: TemplateModules;
  key: string;
}

export async function runLoader(plugin: Plugin, context: Context, input: Stage<Buffer>): Promise<Stage> {
  const { modules, meta, resolve } = plugin;
  const [content, , passedOn] = input;
  // What another instance of the plugin has compiled is no longer a template.
  if (passedOn?.isCompiledTemplate) return input;

  const bundler: Bundler = {
    meta,
    resolve,
    addWatchFile: (file) =>
      existsSync(file) ? context.addDependency(file) : context.addMissingDependency(file),
    addWatchFolder: (folder) => context.addContextDependency(folder),
    specifierOfGenerated: (id) => requestFor(id, plugin),
    warn: (log) => context.emitWarning(toWebpackError(log)),
    error: (log) => throwError(toWebpackError(log)),
  };
  const file = context.resourcePath;
  const encoded = context.getOptions().generated;
  const module = encoded
    ? await modules.load(bundler, file, decode(encoded, modules) ?? bundler.error(STALE))
    : await transformFile(bundler, modules, { id: file, file, code: content.toString() });
  if (module === null) return input;

  const map = typeof module.map === "string" ? JSON.parse(module.map) : module.map;
  const isCompiledTemplate = modules.selection.isTemplate(file);
  return [module.code, map, { isCompiledTemplate } as Stage[2]];
}

const STALE = "webpack's cache holds a script without its inline template. Delete the cache.";

/** webpack prints the message and the stack, and the stack says nothing about the template. */
const toWebpackError = (log: RollupLog | string) =>
  Object.assign(new Error(textOf(log)), { hideStack: true, stack: "" });

/**
 * The request says how to make the module, since its importer may come from the cache of an earlier process.
 * "!!" turns off the user's rules, which would take an included "style.css" for CSS.
 */
function requestFor(id: string, { modules, key }: Plugin): string {
  const { project } = modules;
  const { file, root, language, module } = modules.generated.get(id) as Generated;
  const fromProject = (path: string) => specifierOf(path, resolvePath(project, "package.json"));
  const recipe = module
    ? { id: fromProject(id) }
    : { file: fromProject(file), root: root && fromProject(root), language };
  const encoded = Buffer.from(JSON.stringify(recipe)).toString("base64url");
  // webpack needs a file that exists and whose name it can parse. The loader reads the template by itself.
  const resource = plainPath(file, project) === file ? file : LOADER;
  const escaped = (path: string) => path.replaceAll("#", "\0#");
  return `!!${escaped(LOADER)}?plugin=${key}&generated=${encoded}!${escaped(resource)}${id.slice(id.lastIndexOf("?"))}`;
}

function decode(encoded: string, { project, generated }: TemplateModules): Generated | undefined {
  const { id, file, root, language } = JSON.parse(Buffer.from(encoded, "base64url").toString());
  if (id) return generated.get(withSlashes(resolvePath(project, id)));
  return { file: resolvePath(project, file), root: root && resolvePath(project, root), language };
}
