import { resolve } from "node:path";
import type { RenderContext } from "../../runtime/values/context.js";
import type { Compilation } from "../compiler/compilation.js";
import { Compiler } from "../compiler/compiler.js";
import { functionNames } from "../compiler/renderable.js";
import { checkOptions, type Options } from "../options.js";
import type { Template } from "../results.js";
import { DiskHost, readEntry } from "./disk-host.js";
import { compileWithImports } from "./imports.js";
import { type LoaderOptions, toPath } from "./loader.js";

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
  const compiled = new Map<string, { compilation: Compilation; result: Template | Promise<Template> }>();
  const compiler = new Compiler(options);
  let host: DiskHost | undefined;

  function find(name: string | URL): Template | Promise<Template> {
    const path = resolve(root ?? "", toPath(name));
    const known = compiled.get(path);
    if (known && (options.cache || !known.compilation.isOutdated())) return known.result;

    compiled.delete(path);
    host = host?.cwd === process.cwd() ? host.fork() : new DiskHost({ ...options, root });
    const compilation = compiler.start(host, functionNames(options.functions));
    const file = compilation.link(readEntry(compilation, host.locate(path)));
    const view = { compilation, result: compileWithImports(file, options) };
    compiled.set(path, view);
    if (view.result instanceof Promise) {
      view.result.then(
        (template) => (view.result = template),
        () => compiled.get(path) === view && compiled.delete(path),
      );
    }
    return view.result;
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
