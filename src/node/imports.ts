// Compiling is synchronous and loading a module is not, so the modules that `#import` names are loaded first.

import type { LinkedFile } from "../compiler/linked-file.js";
import { type Bindings, functionNames } from "../compiler/renderable.js";
import { compileFile } from "../compiler/template.js";
import { functionNotExported, moduleNotLoaded } from "../diagnostics/catalogue/files.js";
import type { Problem } from "../diagnostics/problem.js";
import type { HostFunction } from "../ir/nodes.js";
import type { Template } from "../results.js";
import { loadedModule, loadModule } from "./modules.js";
import type { FileOptions } from "./views.js";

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
  const missing = imports.filter(({ specifier, importer }) => !loadedModule(specifier, importer));
  return missing.length === 0 ? compile() : loadAll(missing).then(compile);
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
