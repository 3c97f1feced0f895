// An include with `endings` names no path. Its name is tried with each ending in each of several folders.

import { dialectOfFile } from "./language.js";
import type { LinkedFile } from "./linked-file.js";
import { folderOf, isInside, joinPath, relativePath } from "./paths.js";

/** Returns the folders in which a name is looked for, in order. */
function searchFolders({ source, linker }: LinkedFile, name = ""): string[] {
  const own = folderOf(source.filename);
  if (/^\.\.?\//.test(name)) return [own];
  const { searchFolders = [joinPath(linker.root, "partials"), linker.root] } = linker.compilation.host;
  return [...new Set([...searchFolders, own])];
}

/** Returns the folder that confines a path which data or a stranger has chosen, or undefined if none holds it. */
export function confinementOf({ linker }: LinkedFile, path: string): string | undefined {
  return [linker.root, ...(linker.compilation.host.searchFolders ?? [])].find((folder) =>
    isInside(folder, path),
  );
}

/** Returns the paths that a name may mean, in order. */
export function searchPaths(includer: LinkedFile, name: string, endings: readonly string[]): string[] {
  const { dialect } = includer.secured.language;
  const paths = searchFolders(includer, name).flatMap((folder) =>
    endings.map((ending) => joinPath(folder, name + ending)),
  );
  // A file in another dialect takes other data, which the includer must know of while compiling.
  return paths.filter((path) => (dialectOfFile(path) ?? dialect) === dialect);
}

/** Maps each name that a search would find a file for to that file. Undefined if the host cannot list files. */
export function searchableFiles(
  includer: LinkedFile,
  endings: readonly string[],
): Map<string, string> | undefined {
  const { dialect } = includer.secured.language;
  const files = new Map<string, string>();
  for (const folder of searchFolders(includer)) {
    const confinement = confinementOf(includer, joinPath(folder, "file"));
    const listed = confinement === undefined ? [] : includer.linker.compilation.list(confinement);
    if (listed === undefined) return undefined;
    const paths = listed.filter((path) => isInside(folder, path) && dialectOfFile(path) === dialect);
    for (const ending of endings) {
      for (const path of paths.filter((listedPath) => listedPath.endsWith(ending))) {
        const name = relativePath(folder, path.slice(0, path.length - ending.length));
        if (!files.has(name)) files.set(name, path);
      }
    }
  }
  return files;
}
