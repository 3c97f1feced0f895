// The driver behind the public functions: each call has a compiler of its own, and `load` is its host.

import type { Options, PrecompileOptions } from "../options.js";
import type { Precompiled } from "../results.js";
import { declareTypes } from "../types/index.js";
import { Compiler } from "./compiler.js";
import type { LinkedFile } from "./linked-file.js";
import { precompileFile } from "./module.js";
import { functionNames } from "./renderable.js";

/** Links a template that is to be rendered in this process. */
export function linkText(text: string, options: Options, isExpression = false): LinkedFile {
  const { filename, root, load } = options;
  const host = { read: (path: string) => load?.call(options, path), isEmpty: !load };
  return new Compiler({ ...options })
    .start(host, functionNames(options.functions))
    .link({ filename, text, root, isExpression });
}

export function precompileText(text: string, options: PrecompileOptions): Precompiled {
  const { filename, root, load, list, functions = {} } = options;
  const { module, names } = functions;
  const isImportable = typeof module === "string" && Array.isArray(names);
  const host = { read: load && ((path: string) => load.call(options, path)), list: list?.bind(options) };
  const compilation = new Compiler({ ...options }).start(host, isImportable ? names : Object.keys(functions));
  const entry = { filename, text, root };
  const file = compilation.linker(entry).linkOwnIncludes(entry);
  const { code, map, dependencies } = precompileFile(file, { functions: isImportable ? module : undefined });

  let types: string | undefined;
  return {
    code,
    map,
    // The types are inferred on demand, because that reads every file that the template reaches.
    get types() {
      types ??= declareTypes(compilation.link(entry));
      return types;
    },
    dependencies,
    warnings: file.source.warnings,
  };
}
