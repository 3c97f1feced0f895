import { existsSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { foldersUpFrom } from "../../src/node/packages.js";
import { isRelative } from "../../src/node/paths.js";
import type { Bundler } from "../bundler.js";

declare const Bun: {
  resolveSync(specifier: string, folder: string): string;
  Glob: new (pattern: string) => { match(text: string): boolean };
};

export interface BuildConfig {
  loader?: Record<string, string>;
  external?: string[];
  packages?: string;
}

const isBare = (specifier: string) => !isRelative(specifier) && !isAbsolute(specifier);

/** The file that a running program would import. */
export function resolveImport(specifier: string, importer: string): string | undefined {
  const from = dirname(importer);
  // Where there is no node_modules, Bun would take a missing "parts/card.sigil" for a package to download.
  if (isBare(specifier) && !foldersUpFrom(from).some((folder) => existsSync(join(folder, "node_modules"))))
    return undefined;
  try {
    return Bun.resolveSync(specifier, from);
  } catch {
    return undefined;
  }
}

/** Resolves as a running program does, and follows a build's choice of external modules. */
export function runtimeResolver({ external = [], packages }: BuildConfig = {}): Bundler["resolve"] {
  const patterns = external.map((name) => new Bun.Glob(`${name.replaceAll("*", "**")}{,/**}`));
  return async (specifier, importer) => {
    if (
      (packages === "external" && isBare(specifier)) ||
      patterns.some((pattern) => pattern.match(specifier))
    )
      return { id: specifier, external: true };
    const id = resolveImport(specifier, importer);
    return id === undefined ? null : { id };
  };
}
