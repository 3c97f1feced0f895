// Vite decides from its configuration which packages a server leaves to Node.js, before any plugin sees an import.

import { type Dirent, readFileSync } from "node:fs";
import { join } from "node:path";
import { Graph } from "../../src/compiler/graph.js";
import { findPackage, findScope, type Manifest, readManifest } from "../../src/node/packages.js";
import { entriesOf } from "../../src/node/walk.js";
import { SCRIPT_ID } from "../ids.js";

/** How many folders are searched in a package that does not say that it uses Sigilate. Most packages are indirect. */
const MAX_FOLDERS = { direct: 100, indirect: 8 };

const IMPORT = /\b(?:from|import)\s*\(?\s*["']([^"'\n]+)["']/g;

interface Installed {
  names: Set<string>;
  usesSigilate: boolean;
  dependencies: string[];
}

/** The names of the installed packages whose scripts import a template, themselves or through a dependency. */
export function packagesImportingTemplates(project: string, extensions: RegExp): string[] {
  const packages = new Map<string, Installed>();
  const dependents = new Graph<string>();

  function visit(name: string, from: string): string[] {
    const folder = name === "sigilate" ? undefined : findPackage(name, from);
    if (folder === undefined) return [];
    if (packages.get(folder)?.names.add(name)) return [folder];
    const { dependencies, optionalDependencies, peerDependencies, devDependencies } = manifestIn(folder);
    const needed = { ...dependencies, ...optionalDependencies, ...peerDependencies };
    const usesSigilate = "sigilate" in { ...needed, ...devDependencies };
    const installed: Installed = { names: new Set([name]), usesSigilate, dependencies: [] };
    packages.set(folder, installed);
    installed.dependencies = Object.keys(needed).flatMap((dependency) => visit(dependency, folder));
    for (const dependency of installed.dependencies) dependents.add(dependency, folder);
    return [folder];
  }

  const scope = findScope(project) ?? project;
  const { dependencies, devDependencies } = manifestIn(scope);
  const direct = new Set(
    Object.keys({ ...dependencies, ...devDependencies }).flatMap((name) => visit(name, scope)),
  );
  // A package that nothing asks for was put there by hand or by `npm link`.
  for (const name of namesIn(join(scope, "node_modules")))
    if (!packages.has(findPackage(name, scope) ?? ""))
      for (const folder of visit(name, scope)) direct.add(folder);

  const importing = [...packages].filter(([folder, { usesSigilate, dependencies }]) => {
    const isLikely = [folder, ...dependencies].some((each) => packages.get(each)?.usesSigilate);
    const limit = isLikely || direct.has(folder) ? MAX_FOLDERS.direct : MAX_FOLDERS.indirect;
    const files = filesIn(folder, usesSigilate ? Infinity : limit);
    return (
      (isLikely || files.some((file) => extensions.test(file))) &&
      files.some((file) => importsTemplate(file, extensions))
    );
  });
  const reached = dependents.reach(importing.map(([folder]) => folder));
  return [...reached].flatMap((folder) => [...(packages.get(folder)?.names ?? [])]);
}

/** A faulty package that the project never imports must not stop the server. */
function manifestIn(folder: string): Manifest {
  try {
    return readManifest(folder);
  } catch {
    return {};
  }
}

function entriesIn(folder: string): Dirent[] {
  try {
    return entriesOf(folder);
  } catch {
    return [];
  }
}

function namesIn(nodeModules: string): string[] {
  return entriesIn(nodeModules).flatMap(({ name }) =>
    name.startsWith("@") ? entriesIn(join(nodeModules, name)).map((entry) => `${name}/${entry.name}`) : name,
  );
}

/** The nearest folders are searched first. */
function filesIn(top: string, maxFolders: number): string[] {
  const folders = [top];
  const files: string[] = [];
  for (const folder of folders) {
    for (const entry of entriesIn(folder)) {
      if (entry.isFile()) files.push(join(folder, entry.name));
      else if (entry.isDirectory() && folders.length < maxFolders) folders.push(join(folder, entry.name));
    }
  }
  return files;
}

function importsTemplate(file: string, extensions: RegExp): boolean {
  const imports = SCRIPT_ID.test(file) ? [...readFileSync(file, "utf8").matchAll(IMPORT)] : [];
  return imports.some(([, specifier = ""]) => extensions.test(specifier));
}
