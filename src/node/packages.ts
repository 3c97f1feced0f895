// Finds a package's files by Node.js's rules for `import`. The resolver for `#import` would do the same,
// but it loads only through a promise, and never notices that a package has changed.

import { existsSync, readFileSync, realpathSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, extname, join } from "node:path";
import { exports as matchExports, imports as matchImports } from "resolve.exports";
import { dialectOfFile } from "../compiler/language.js";
import { isFile, shortPath } from "./paths.js";

export interface Manifest {
  name?: string;
  main?: string;
  exports?: unknown;
  imports?: unknown;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export interface PackageFile {
  /** It need not exist. */
  file: string;
  /** The package's own folder, with links followed. */
  folder: string;
}

const SPECIFIER = /^(?<name>(?:@[^/]+\/)?[^/.@][^/]*)(?<subpath>\/.*)?$/s;

/** With a step upwards, a name could reach any file. */
const NOT_BARE = /[:\\\0]|\/\.\.(?:\/|$)/;

/** The file that an include such as "@acme/ui/badge.sigil" or "#ui/badge.sigil" means, if it names a package. */
export function findInPackage(name: string, includer: string): PackageFile | undefined {
  const found = resolveBare(name, dirname(includer));
  // The include "footer" does not mean the script of a package that happens to have this name.
  return found && (dialectOfFile(found.file) || extname(found.file) === extname(name)) ? found : undefined;
}

/** The file that importing a package would load, if that is plain from its manifest. */
export function findModule(specifier: string, importer: string): string | undefined {
  const file = isBuiltin(specifier) ? undefined : resolveBare(specifier, dirname(importer))?.file;
  return file && [file, `${file}.js`, join(file, "index.js")].find(isFile);
}

/** The real folder of a package, as a module in `from` finds it. */
export function findPackage(name: string, from: string): string | undefined {
  const folders = foldersUpFrom(from).map((folder) => join(folder, "node_modules", name));
  const found = folders.find((folder) => existsSync(folder));
  return found && realpathSync(found);
}

/** The nearest folder with a package.json. */
export function findScope(from: string): string | undefined {
  return foldersUpFrom(from).find((folder) => isFile(join(folder, "package.json")));
}

export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

export function readManifest(folder: string): Manifest {
  const file = join(folder, "package.json");
  try {
    return (isFile(file) && JSON.parse(readFileSync(file, "utf8").replace(/^\ufeff/, ""))) || {};
  } catch (cause) {
    throw new Error(`Cannot read ${shortPath(file)}: ${(cause as Error).message}.`, { cause });
  }
}

function resolveBare(specifier: string, from: string): PackageFile | undefined {
  const { name, subpath = "" } = SPECIFIER.exec(specifier)?.groups ?? {};
  if (name === undefined || NOT_BARE.test(specifier)) return undefined;

  const scope = findScope(from);
  const own = scope ? readManifest(scope) : {};
  if (name.startsWith("#")) {
    if (!scope || !own.imports) return undefined;
    const target = match(
      () => matchImports(own, specifier),
      `"imports" in ${manifestName(scope)}`,
      specifier,
    );
    return target.startsWith("./") ? fileIn(scope, target) : resolveBare(target.replace(/^#/, "./"), scope);
  }

  const folder = own.name === name && own.exports ? scope : findPackage(name, from);
  if (folder === undefined) return undefined;
  const manifest = readManifest(folder);
  if (!manifest.exports) return fileIn(folder, subpath || (manifest.main ?? "index.js"));
  const entry = `.${subpath}`;
  return fileIn(
    folder,
    match(() => matchExports(manifest, entry), `"exports" in ${manifestName(folder)}`, entry),
  );
}

const manifestName = (folder: string) => shortPath(join(folder, "package.json"));

function match(lookUp: () => unknown, field: string, entry: string): string {
  let target: string | undefined;
  try {
    target = (lookUp() as string[] | undefined)?.[0];
  } catch {
    // The library's message does not say which file to mend.
  }
  if (target === undefined) throw new Error(`The field ${field} has no entry for "${entry}".`);
  return target;
}

function fileIn(folder: string, path: string): PackageFile {
  const real = realpathSync(folder);
  return { file: join(real, path), folder: real };
}
