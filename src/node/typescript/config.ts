// Finds a template's `tsconfig.json`, and derives the one with which its mirror is checked.

import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parse } from "jsonc-parser";
import { contains, withSlashes } from "../paths.js";

export interface ConfigLocation {
  folder: string;
  /** Undefined if the project has none. */
  config?: string;
}

/** A mirror relies on these, whatever the project prefers. */
const REQUIRED = {
  allowArbitraryExtensions: true,
  allowImportingTsExtensions: true,
  allowJs: true,
  allowUnreachableCode: true,
  composite: false,
  exactOptionalPropertyTypes: false,
  incremental: false,
  noCheck: false,
  noEmit: true,
  noImplicitAny: true,
  noPropertyAccessFromIndexSignature: false,
  noUncheckedIndexedAccess: false,
  noUnusedLocals: false,
  noUnusedParameters: false,
  skipLibCheck: true,
  strictNullChecks: true,
};

const DEFAULTS = { strict: true, target: "es2022", module: "esnext", moduleResolution: "bundler" };

/** Looks upwards from a file. A package without a configuration may share one with the packages around it. */
export function locateConfig(path: string): ConfigLocation {
  let packageFolder: string | undefined;
  for (let folder = dirname(path); ; folder = dirname(folder)) {
    const config = ["tsconfig.json", "jsconfig.json"].map((name) => join(folder, name)).find(existsSync);
    if (config) return { folder: withSlashes(folder), config: withSlashes(referencedFor(path, config)) };
    if (existsSync(join(folder, "package.json"))) packageFolder ??= folder;
    if (folder === dirname(folder)) return { folder: withSlashes(packageFolder ?? dirname(path)) };
  }
}

interface ConfigText {
  files?: unknown[];
  include?: unknown[];
  references?: { path?: string }[];
}

const readConfig = (path: string): ConfigText =>
  (existsSync(path) && parse(readFileSync(path, "utf8"))) || {};

/** A configuration without files, as Vite's starters have, stands for the one that it refers to for that folder. */
function referencedFor(path: string, config: string): string {
  const { files, include, references } = readConfig(config);
  if (files?.length !== 0 || include || !Array.isArray(references)) return config;
  const candidates = references.map((reference) => {
    const target = resolve(dirname(config), String(reference?.path));
    return target.endsWith(".json") ? target : join(target, "tsconfig.json");
  });
  const covers = (candidate: string) =>
    [readConfig(candidate).include ?? "."]
      .flat()
      .some((pattern) => contains(resolve(dirname(candidate), String(pattern).replace(/\*.*/, "")), path));
  return candidates.find(covers) ?? candidates[0] ?? config;
}

/** Returns the text of a configuration that has the project's options, and just these files. */
export function configFor({ config }: ConfigLocation, files: string[]): string {
  const compilerOptions = config ? REQUIRED : { ...DEFAULTS, ...REQUIRED };
  return JSON.stringify({ extends: config, compilerOptions, files, include: [] });
}

/** Whether a file declares what others see without importing it, such as the members of `Shared`. */
export function isAmbient(path: string, text: string): boolean {
  if (/^\s*declare\s+(?:module|global)\b/m.test(text)) return true;
  return /\.d\.[cm]?ts$/.test(path) && !/^(?:import|export)\b/m.test(text);
}
