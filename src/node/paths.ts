import { statSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";

export const withSlashes = (path: string) => path.replaceAll(sep, "/");

export function contains(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps !== ".." && !steps.startsWith(`..${sep}`) && !isAbsolute(steps);
}

/** A path as messages show it: from the working folder if it is in there, else in full. */
export function shortPath(path: string): string {
  return withSlashes(contains(".", path) ? relative(".", path) || "." : resolve(path));
}

export const isRelative = (specifier: string) => /^\.\.?\//.test(specifier);

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
