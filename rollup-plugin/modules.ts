import { readFileSync } from "node:fs";
import { dirname, extname, resolve } from "node:path";
import type { SourceDescription } from "rollup";
import { TemplateError } from "../runtime/errors/error.js";
import { normalizePath } from "../runtime/strings/path.js";
import { type Language, languageOf } from "../src/compiler/language.js";
import { precompileFile, type TemplateModule, type Variant } from "../src/compiler/module.js";
import type { Warning } from "../src/diagnostics/problem.js";
import type { Source } from "../src/diagnostics/source.js";
import { writeDeclaration } from "../src/node/declarations.js";
import type { Warn } from "../src/node/decode.js";
import { isFile, isRelative } from "../src/node/paths.js";
import { declareTypes } from "../src/types/index.js";
import { type Build, Builds } from "./builds.js";
import type { Bundler } from "./bundler.js";
import { type BundlerHost, decodeLoaded } from "./host.js";
import { generatedId, plainPath, specifierOf, withoutQuery, withSlashes } from "./ids.js";
import { toError, toLog } from "./logs.js";
import type { PluginOptions } from "./options.js";
import { type Selection, select } from "./selection.js";
import { WatchedFiles } from "./watched.js";

export interface ModuleRequest {
  /** The module that has to be built again when a file that it needs changes. Relative imports start from it. */
  id: string;
  file: string;
  /** These two are set where they are not what the file's own name and folder say. */
  language?: Language;
  root?: string;
}

/** A module that the plugin has made up. Only that of an inline template comes with its code. */
export type Generated = Omit<ModuleRequest, "id"> & { module?: SourceDescription };

/** Turns the templates of one project into a bundler's modules. */
export class TemplateModules {
  readonly selection: Selection;
  readonly builds: Builds;
  readonly watched = new WatchedFiles();
  /** The modules that the plugin has made up, by id. An id alone opens no file: a dev server takes ids from requests. */
  readonly generated = new Map<string, Generated>();

  constructor(
    private readonly options: PluginOptions,
    readonly project: string,
  ) {
    this.selection = select(options, project);
    this.builds = new Builds(options, project);
  }

  /** `loaded` is the text as the bundler has it. */
  async transform(bundler: Bundler, request: ModuleRequest, loaded: string): Promise<SourceDescription> {
    const { file } = request;
    if (!isFile(file)) this.builds.supplied.note(file, loaded);
    const read = (name: string, warn: Warn) => decodeLoaded(loaded, file, name, warn);
    const { code, map } = await this.compile(bundler, request, read);
    return { code, map: { ...map, sources: [file] } };
  }

  /** Makes up a module for a file whose own id would not do, and returns its id. */
  define(request: Generated, kind: string, identity = ""): string {
    const { file } = request;
    const path = plainPath(file, this.project);
    // Other plugins would take "style.css?…" for CSS.
    const name = this.selection.extensions.test(extname(path)) ? path : `${path}.sigil`;
    const id = generatedId(name, kind, path === file ? identity : identity + specifierOf(file, path));
    this.generated.set(id, request);
    return id;
  }

  async load(bundler: Bundler, id: string, { module, ...request }: Generated): Promise<SourceDescription> {
    if (module) return module;
    const { file } = request;
    const loaded = isFile(file) ? readFileSync(file, "utf8") : await this.builds.supplied.get(bundler, file);
    return this.transform(bundler, { ...request, id }, loaded ?? bundler.error(`Cannot find ${file}.`));
  }

  /** `read` gives the template's text, under the name that errors are to show. */
  async compile(
    bundler: Bundler,
    { id, file, language, root = this.#rootOf(file) }: ModuleRequest,
    read: (name: string, warn: Warn) => string | Source,
  ): Promise<TemplateModule> {
    this.watched.addFiles(bundler, id, [file]);
    const build = await this.builds.current(bundler, root);
    const { host, functions, helpers } = build;
    const filename = host.nameOf(file);
    const importer =
      dirname(withSlashes(withoutQuery(id))) === dirname(withSlashes(file)) ? file : withoutQuery(id);
    const warn = (warning: Warning) => bundler.warn(toLog(warning, file));
    try {
      const entry = { filename, text: read(filename, warn), root: host.nameOf(root), language };
      const linked = await build.compilation.linkAsync(entry);
      const module = precompileFile(linked, {
        functions: functions && specifierOf(functions.file, importer),
        helpers: helpers && specifierOf(helpers.file, importer),
        isTemplate: (name) => this.selection.isTemplate(host.fileOf(name)) || !!bundler.isIncludable?.(name),
        importFile: (variant) => {
          const generated = this.#variantId(variant, host);
          if (generated === undefined) return specifierOf(host.fileOf(variant.path), importer);
          return bundler.specifierOfGenerated?.(generated) ?? generated;
        },
        importModule: (specifier) =>
          importer !== file && isRelative(specifier)
            ? specifierOf(resolve(file, "..", specifier), importer)
            : specifier,
      });
      const searched = host.searchFolders?.map((name) => host.fileOf(name)) ?? [];
      if (module.listsRoot) this.watched.addFolders(bundler, id, [root, ...searched]);
      linked.source.warnings.forEach(warn);
      if (this.options.types && !language && isOwnFile(file)) writeDeclaration(file, declareTypes(linked));
      return module;
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      return bundler.error(toError(error, error.filename ? host.fileOf(error.filename) : file));
    } finally {
      this.watched.addFiles(bundler, id, filesToWatch(build, filename));
    }
  }

  #rootOf(file: string): string {
    return resolve(this.project, this.options.root ?? dirname(file));
  }

  /** Undefined where the file's ordinary module will do, which keeps one copy of it in the bundle. */
  #variantId(variant: Variant, host: BundlerHost): string | undefined {
    const { language } = variant;
    const file = host.fileOf(variant.path);
    const needed = variant.root === undefined ? undefined : host.fileOf(variant.root);
    const root = needed === this.#rootOf(file) ? undefined : needed;
    const own = languageOf(file, this.options);
    const isOrdinary =
      own.dialect === language.dialect && own.escape === language.escape && root === undefined;
    if (isOrdinary && this.selection.isTemplate(file))
      return plainPath(file, this.project) === file ? undefined : this.define({ file }, "file");

    const identity = root && specifierOf(root, file);
    return this.define({ file, language, root }, `${language.dialect}-${language.escape}`, identity);
  }
}

function filesToWatch(
  { compilation, host, functions, helpers, alreadyWatched }: Build,
  filename: string,
): string[] {
  const names = [...compilation.dependencies.reach([normalizePath(filename)], alreadyWatched)];
  for (const name of names) alreadyWatched?.add(name);
  return [
    ...names.slice(1).map((name) => host.fileOf(name)),
    ...(functions?.sources ?? []),
    ...(helpers?.sources ?? []),
  ];
}

const isOwnFile = (file: string) => isFile(file) && !/[\\/]node_modules[\\/]/.test(file);
