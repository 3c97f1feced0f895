// Finds the runtime and the library that it imports, so that a build needs no other plugin.

import { fileURLToPath } from "node:url";
import { normalizePath } from "@rollup/pluginutils";
import { withSlashes } from "./ids.js";

export const RUNTIME = "sigilate/runtime";

export const RUNTIME_SPECIFIERS = /^(?:sigilate\/runtime|#entities|entities\/decode)$/;

const FOLDER = withSlashes(fileURLToPath(new URL("../runtime/", import.meta.url)));

export const isRuntimeFile = (id = "") => withSlashes(id).startsWith(FOLDER);

/** The id of one of `RUNTIME_SPECIFIERS`. The user's own imports of the library are not ours to resolve. */
export function resolveRuntime(specifier: string, importer: string | undefined): string | undefined {
  if (specifier === RUNTIME) return normalizePath(`${FOLDER}index.js`);
  if (!isRuntimeFile(importer) || !RUNTIME_SPECIFIERS.test(specifier)) return undefined;
  if (specifier === "#entities") return normalizePath(`${FOLDER}libraries/entities.js`);
  return normalizePath(fileURLToPath(import.meta.resolve(specifier)));
}
