import { existsSync } from "node:fs";
import { dirname, isAbsolute } from "node:path";
import { isInside } from "../src/compiler/paths.js";
import type { Bundler } from "./bundler.js";
import { withSlashes } from "./ids.js";

/**
 * Which modules to build again when a file changes. Vite's own graph knows nothing of a module that
 * failed, of a file that was missing, or of the folder in which a computed name is looked up.
 */
export class WatchedFiles {
  readonly #files = new Map<string, Set<string>>();
  readonly #folders = new Map<string, string[]>();
  /** Takes the place of `addWatchFile` in Vite's dev server, which counts each watched file as an import. */
  watch: ((file: string) => void) | undefined;

  addFiles(bundler: Bundler, id: string, files: Iterable<string>): void {
    const known = this.#files.get(id) ?? new Set();
    this.#files.set(id, known);
    for (const file of [...files].filter((path) => isAbsolute(path))) {
      known.add(withSlashes(file));
      for (const path of pathsToWatch(file)) {
        if (this.watch) this.watch(withSlashes(path));
        else bundler.addWatchFile(path);
      }
    }
  }

  addFolders(bundler: Bundler, id: string, folders: string[]): void {
    for (const folder of folders) bundler.addWatchFolder?.(folder);
    this.#folders.set(id, folders.map(withSlashes));
  }

  has(id: string): boolean {
    return this.#files.has(id);
  }

  /** The ids of the modules that a change to this file outdates. */
  dependentsOf(file: string, changesListing: boolean): string[] {
    const readers = [...this.#files].filter(([, files]) => files.has(file));
    const listers = changesListing
      ? [...this.#folders].filter(([, folders]) => folders.some((folder) => isInside(folder, file)))
      : [];
    return [...readers, ...listers].map(([id]) => id);
  }
}

/** A watcher may listen only in folders that exist, so the missing ones on the way to a file are watched too. */
function pathsToWatch(path: string): string[] {
  const folder = dirname(path);
  return folder === path || existsSync(folder) ? [path] : [path, ...pathsToWatch(folder)];
}
