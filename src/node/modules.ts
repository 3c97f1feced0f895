// Finds and loads modules as Node.js would if the template were a module.

import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

type Exports = Record<string, unknown>;

/** Node's own import.meta.resolve takes an importer only behind a flag. */
let resolver: typeof import("import-meta-resolve") | undefined;

/** The exports of each loaded module, by its URL. Node.js keeps them too, but hands them out only through a promise. */
const loaded = new Map<string, Exports>();

const urlOf = (path: string) => pathToFileURL(resolve(path)).href;

export async function resolveModule(specifier: string, importer: string): Promise<string> {
  resolver ??= await import("import-meta-resolve");
  return resolver.resolve(specifier, urlOf(importer));
}

export async function loadModule(specifier: string, importer: string): Promise<void> {
  const url = await resolveModule(specifier, importer);
  const exports = await import(url).catch((error) => {
    // Node would name this file as the importer.
    throw error?.url === url && error.code === "ERR_MODULE_NOT_FOUND"
      ? new Error("there is no such file")
      : error;
  });
  loaded.set(url, exports);
}

/** The exports of a module that `loadModule` has loaded, for this importer or any other. */
export function loadedModule(specifier: string, importer: string): Exports | undefined {
  try {
    return resolver && loaded.get(resolver.resolve(specifier, urlOf(importer)));
  } catch {
    // `loadModule` reports why the specifier leads nowhere.
    return undefined;
  }
}
