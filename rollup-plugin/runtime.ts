// Finds the runtime and the library that it imports, so that a build needs no other plugin.

import { fileURLToPath } from "node:url";
import { normalizePath } from "@rollup/pluginutils";
import { withSlashes } from "./ids.js";

export const RUNTIME = "sigilate/runtime";

export const RUNTIME_SPECIFIERS = /^(?:sigilate\/runtime|#entities|entities\/decode)$/;

export const RUNTIME_FOLDER = withSlashes(fileURLToPath(new URL("./", import.meta.resolve(RUNTIME))));

export const RUNTIME_FILE = normalizePath(`${RUNTIME_FOLDER}index.js`);

export const isRuntimeFile = (id = "") => withSlashes(id).startsWith(RUNTIME_FOLDER);

/** The id of one of `RUNTIME_SPECIFIERS`. The user's own imports of the library are not ours to resolve. */
export function resolveRuntime(specifier: string, importer: string | undefined): string | undefined {
  if (specifier === RUNTIME) return RUNTIME_FILE;
  if (!isRuntimeFile(importer) || !RUNTIME_SPECIFIERS.test(specifier)) return undefined;
  if (specifier === "#entities") return normalizePath(`${RUNTIME_FOLDER}libraries/entities.js`);
  return normalizePath(fileURLToPath(import.meta.resolve(specifier)));
}
