// Compiling is synchronous and loading a module is not, so the modules that `#import` names are loaded first.

import { candidatesFor } from "../compiler/candidates.js";
import type { LinkedFile } from "../compiler/linked-file.js";
import { relativePath } from "../compiler/paths.js";
import { type Bindings, functionNames } from "../compiler/renderable.js";
import { searchableFiles } from "../compiler/search.js";
import { compileFile } from "../compiler/template.js";
import { functionNotExported, moduleNotLoaded } from "../diagnostics/catalogue/files.js";
import type { Problem } from "../diagnostics/problem.js";
import { dialectNamed } from "../dialects/index.js";
import type { HostFunction } from "../ir/nodes.js";
import type { Template } from "../results.js";
import { loadedModule, loadModule } from "./modules.js";
import type { FileOptions } from "./views.js";
import { isIncludable } from "./walk.js";

interface Import extends NonNullable<HostFunction["module"]> {
  name: string;
  file: LinkedFile;
  importer: string;
}

export function importsOf(file: LinkedFile): Import[] {
  const importer = file.source.filename ?? "";
  return [...file.secured.functions].flatMap(({ name, module }) =>
    module ? [{ ...module, name, file, importer }] : [],
  );
}

/** Reports a template's warnings and compiles it. The result is a promise only if a module must first be loaded. */
export function compileWithImports(
  entry: LinkedFile,
  { functions, onWarning }: Pick<FileOptions, "functions" | "onWarning">,
): Template | Promise<Template> {
  const files = entry.reach();
  for (const warning of files.flatMap(({ source }) => source.warnings)) onWarning?.(warning);

  const imports = files.flatMap(importsOf);
  const compile = () => {
    imports.forEach(checkExported);
    return compileFile(entry, { functions, imported });
  };
  const missing = imports.filter(isUnloaded);
  const possible = computedFiles(files).flatMap(importsOf).filter(isUnloaded);
  if (missing.length + possible.length === 0) return compile();
  // A module that fails matters only to a render that chooses its file, which reports it as not loaded.
  const loadPossible = () =>
    Promise.allSettled(possible.map(({ specifier, importer }) => loadModule(specifier, importer)));
  return loadAll(missing).then(loadPossible).then(compile);
}

const isUnloaded = ({ specifier, importer }: Import) => !loadedModule(specifier, importer);

/** Lists the further files that a render of `files` may reach through computed names, if they can import. */
function computedFiles(files: LinkedFile[]): LinkedFile[] {
  const reached = new Set(files);
  for (const file of reached) {
    const { linker, secured } = file;
    const { includesOtherDialects } = dialectNamed(secured.language.dialect);
    if (!includesOtherDialects || linker.compilation.compiler.options.untrusted) continue;
    for (const include of secured.includes) {
      const { path } = include;
      if (typeof path === "string") continue;
      const names = () =>
        include.endings
          ? [...(searchableFiles(file, include.endings)?.keys() ?? [])]
          : candidatesFor(path, linker, isIncludable)?.map((found) =>
              relativePath(linker.folderFor(include, file), found),
            );
      for (const name of unlessFaulty(names)) {
        for (const found of unlessFaulty(() => linker.linkComputed(include, name, file)?.reach(reached)))
          reached.add(found);
      }
    }
  }
  return [...reached].slice(files.length);
}

/** A faulty file or an unreadable folder matters only to a render that chooses it, which reports the fault. */
function unlessFaulty<Item>(list: () => Item[] | undefined): Item[] {
  try {
    return list() ?? [];
  } catch {
    return [];
  }
}

const imported: Bindings["imported"] = (specifier, name, importer = "") =>
  loadedModule(specifier, importer)?.[name];

async function loadAll(imports: Import[]): Promise<void> {
  for (const wanted of imports) {
    await loadModule(wanted.specifier, wanted.importer).catch((cause) =>
      refuse(wanted, moduleNotLoaded(wanted.specifier, cause), { cause }),
    );
  }
}

function checkExported(wanted: Import): void {
  const { specifier, name, importer } = wanted;
  const exports = loadedModule(specifier, importer);
  if (typeof exports?.[name] !== "function")
    refuse(wanted, functionNotExported(name, specifier, functionNames(exports)));
}

function refuse({ file, span }: Import, problem: Problem, details?: ErrorOptions): never {
  throw file.withIncludeChain(Object.assign(file.source.error(span, problem), details));
}
