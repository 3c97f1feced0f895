import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { dialectOfFile } from "../compiler/language.js";
import { withSlashes } from "./paths.js";

/**
 * The files in and below a folder, sorted, with forward slashes. Hidden entries and node_modules are left
 * out, and links to folders are not followed.
 */
export function listFiles(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = withSlashes(join(folder, entry.name));
    if (entry.isDirectory()) return listFiles(path);
    const target = entry.isSymbolicLink() ? statSync(path, { throwIfNoEntry: false }) : entry;
    return target?.isFile() ? [path] : [];
  });
}

/** Whether a file's name says that it is a template, or a part of a CML page. */
export const isIncludable = (path: string) => dialectOfFile(path) !== undefined || /\.i$/i.test(path);

/** A folder and those below it in which `listFiles` looks. */
export function listFolders(folder: string): string[] {
  const below = entriesOf(folder).filter((entry) => entry.isDirectory());
  return [folder, ...below.flatMap(({ name }) => listFolders(join(folder, name)))];
}

export const entriesOf = (folder: string) =>
  readdirSync(folder || ".", { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((a, b) => (a.name < b.name ? -1 : 1));
