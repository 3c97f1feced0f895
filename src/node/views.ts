import { resolve } from "node:path";
import type { RenderContext } from "../../runtime/context.js";
import { compileTemplate } from "../link/compiled.js";
import type { LiveOptions } from "../link/live.js";
import { checkOptions, type Options } from "../options.js";
import type { Template } from "../results.js";
import { type LoaderOptions, toPath } from "./loader.js";
import { functionNames, Survey } from "./survey.js";
import { createOpener, type TemplateFile } from "./template-file.js";

export interface FileOptions extends Omit<Options, "filename" | "load" | "root">, LoaderOptions {
  /** The folder where relative paths start, and that no template can leave. */
  root?: string | URL;
}

/** Templates on disk, each compiled once and again when one of its files changes. */
export interface Views {
  /** Reads `data` before it returns, unless a module that the template imports must first be loaded. */
  render(path: string | URL, data?: unknown, context?: RenderContext): Promise<string>;
  /** The compiled template as it is now, for `bytes` and `stream`. */
  template<Data = unknown>(path: string | URL): Promise<Template<Data>>;
}

/**
 * @example
 * const views = createViews({ root: "views" });
 * await views.render("page.sigil", { title: "Hello" });
 */
export function createViews({ root: given, ...options }: FileOptions = {}): Views {
  checkOptions(options, "views");
  const root = given === undefined ? undefined : resolve(toPath(given));
  const compiled = new Map<string, { file: TemplateFile; result: Template | Promise<Template> }>();
  const open = createOpener({ ...options, root });

  function find(name: string | URL): Template | Promise<Template> {
    const path = resolve(root ?? "", toPath(name));
    const known = compiled.get(path);
    if (known && (options.cache || !known.file.isStale())) return known.result;

    const file = open(path);
    compiled.delete(path);
    const entry = { file, result: compileFile(file.text(), file, options) };
    compiled.set(path, entry);
    if (entry.result instanceof Promise) {
      entry.result.then(
        (template) => (entry.result = template),
        () => compiled.get(path) === entry && compiled.delete(path),
      );
    }
    return entry.result;
  }

  return {
    template: async (path) => find(path),
    async render(path, data, context) {
      const found = find(path);
      // A needless wait would let the caller change the data before it is read.
      const template = found instanceof Promise ? await found : found;
      return template(data, context);
    },
  };
}

/** Gives a promise only if the template imports a module that must first be loaded. */
export function compileFile(
  text: string,
  { place }: TemplateFile,
  options: FileOptions,
): Template | Promise<Template> {
  const settings = { ...options, ...place };
  const survey = new Survey(text, { ...settings, hosts: functionNames(options.functions) });
  for (const warning of survey.warnings) options.onWarning?.(warning);
  const compile = (imported: LiveOptions["imported"]) => compileTemplate(text, { ...settings, imported });
  const imports = survey.loadImports();
  return imports instanceof Promise ? imports.then(compile) : compile(imports);
}
