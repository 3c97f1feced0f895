import { hostNotImportable, noCandidates } from "../diagnostics/catalogue/includes.js";
import type { ComputedPath } from "../ir/nodes.js";
import type { SourceMap } from "../results.js";
import { candidatesFor } from "./candidates.js";
import { misfits } from "./fit.js";
import { isMarkup, type Language, languageIn } from "./language.js";
import type { LinkedFile, Target } from "./linked-file.js";
import { folderOf, isAbsolute, relativePath } from "./paths.js";
import { searchableFiles } from "./search.js";
import { generateModule, type Include } from "./stages.js";

/** One way to compile a file. A partial gets a module for each variant that its includers need. */
export interface Variant {
  path: string;
  language: Language;
  /** Undefined if any root will do. */
  root: string | undefined;
}

/** How a driver wants a module to import what it needs. */
export interface ModuleOptions {
  /** The specifier of the runtime. Default: "sigilate/runtime". */
  runtime?: string;
  /** The specifier of the module that exports the option `functions`. */
  functions?: string;
  /** The specifier of the module that exports the helpers. */
  helpers?: string;
  /** The specifier of an included file's module. Default: the file's path from the includer. */
  importFile?(variant: Variant): string;
  /** The specifier that takes the place of the one in an `#import`. */
  importModule?(specifier: string): string;
  /** Whether a listed file is a template, for a computed name that leaves even the extension open. */
  isTemplate?(path: string): boolean;
}

export interface TemplateModule {
  code: string;
  map: SourceMap;
  /** The files that it imports or embeds. */
  dependencies: string[];
  /** Whether it has a computed name, so that a new file in the root can change it. */
  listsRoot: boolean;
  /** Whether it exports `parts`. */
  hasParts: boolean;
}

/** Generates the ES module of a linked file. Its warnings are added to the file's source. */
export function precompileFile(file: LinkedFile, options: ModuleOptions = {}): TemplateModule {
  const { source, linker } = file;
  const { root, compilation } = linker;
  const { compiler } = compilation;
  const dependencies = new Set([...Array.from(file.targets, ({ path }) => path), ...file.embedded]);
  const { language } = file.secured;

  const importFile = (include: Include, name: string, { path, file: included }: Target) =>
    options.importFile?.({
      path,
      language: languageIn(include, name, language, compiler.options),
      root: included?.needsRoot === false ? undefined : root,
    }) ?? relativeSpecifier(source.filename, path);

  /** A module cannot check a file while it renders, so it leaves out those that `compile` would refuse then. */
  const fits = (include: Include, path: string): boolean => {
    if (!isMarkup(language.escape) && include.fills.length === 0) return true;
    const included = linker.inspect(path, languageIn(include, path, language, compiler.options), file);
    return !included || misfits(include, path, file, included).length === 0;
  };

  const candidates = new Map<Include, Map<string, string>>();
  /** Returns each name that a computed include may have, with the path that it means. */
  const listCandidates = (include: Include): Iterable<readonly [string, string]> | undefined =>
    include.endings
      ? searchableFiles(file, include.endings)
      : candidatesFor(include.path as ComputedPath, linker, options.isTemplate)?.map(
          (path) => [relativePath(root, path), path] as const,
        );

  const findCandidates = (include: Include): Map<string, string> => {
    const listed = listCandidates(include);
    if (listed === undefined) source.warn(include.span, noCandidates());
    const entries = [...(listed ?? [])].filter(([, path]) => fits(include, path));
    for (const [, path] of entries) dependencies.add(path);
    return new Map(entries.map(([name, path]) => [name, importFile(include, path, { path })]));
  };

  const { code, map } = generateModule(source, file.bodies, compiler.limits, {
    runtime: options.runtime ?? "sigilate/runtime",
    file: (include) => importFile(include, include.path as string, file.targetOf(include) as Target),
    candidates(include) {
      const files = candidates.get(include) ?? findCandidates(include);
      candidates.set(include, files);
      return { folder: include.endings ? "" : relativePath(root, linker.folderFor(include, file)), files };
    },
    host(callee, span = { start: 0, end: 0 }) {
      if (callee.module) return options.importModule?.(callee.module.specifier) ?? callee.module.specifier;
      const specifier = callee.isHelper ? options.helpers : options.functions;
      if (specifier === undefined) throw source.error(span, hostNotImportable(callee.name));
      return specifier;
    },
  });
  return {
    code,
    map,
    dependencies: [...dependencies],
    listsRoot: candidates.size > 0,
    hasParts: file.bodies.parts.size > 0,
  };
}

function relativeSpecifier(importer: string | undefined, path: string): string {
  const relative = relativePath(folderOf(importer), path);
  return relative.startsWith("../") || isAbsolute(relative) ? relative : `./${relative}`;
}
