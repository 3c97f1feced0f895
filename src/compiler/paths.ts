// Paths as plain text with forward slashes, so that this also runs where there is no file system.

import { normalizePath } from "../../runtime/strings/path.js";

export const isAbsolute = (path: string) => /^(?:[a-z]:)?[\\/]/i.test(path);

export function folderOf(filename = ""): string {
  const path = normalizePath(filename);
  return normalizePath(path.slice(0, path.lastIndexOf("/") + 1));
}

/** `path` below `folder`, even if it starts with a slash. */
export function joinPath(folder: string, path: string): string {
  return normalizePath(`${folder.replace(/\/$/, "/.") || "."}/${path}`);
}

/** The relative path from a folder to a file or another folder, both normalised. */
export function relativePath(folder: string, path: string): string {
  if (isAbsolute(folder) !== isAbsolute(path)) return path;
  const [from, to] = [folder, path].map((text) => text.split("/").filter(Boolean)) as [string[], string[]];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).fill(".."), ...to.slice(shared)].join("/");
}

export function isInside(root: string, path: string): boolean {
  return isAbsolute(root) === isAbsolute(path) && !/^\.\.(?:\/|$)/.test(relativePath(root, path));
}
