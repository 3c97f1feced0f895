import { isAbsolute } from "node:path";
import type { PluginContext } from "rollup";
import { isInside } from "../src/compiler/paths.js";
import { withSlashes } from "./ids.js";

/**
 * Which modules to build again when a file changes. Vite's own graph knows nothing of a module that
 * failed, of a file that was missing, or of the folder in which a computed name is looked up.
 */
export class WatchedFiles {
  readonly #files = new Map<string, Set<string>>();
  readonly #folders = new Map<string, string>();
  /** Takes the place of `addWatchFile` in Vite's dev server, which counts each watched file as an import. */
  watch: ((file: string) => void) | undefined;

  addFiles(bundler: PluginContext, id: string, files: Iterable<string>): void {
    const known = this.#files.get(id) ?? new Set();
    this.#files.set(id, known);
    for (const file of [...files].filter((path) => isAbsolute(path))) {
      known.add(withSlashes(file));
      if (this.watch) this.watch(withSlashes(file));
      else bundler.addWatchFile(file);
    }
  }

  addFolder(id: string, folder: string): void {
    this.#folders.set(id, withSlashes(folder));
  }

  has(id: string): boolean {
    return this.#files.has(id);
  }

  /** The ids of the modules that a change to this file outdates. */
  dependentsOf(file: string, changesListing: boolean): string[] {
    const readers = [...this.#files].filter(([, files]) => files.has(file));
    const listers = changesListing ? [...this.#folders].filter(([, folder]) => isInside(folder, file)) : [];
    return [...readers, ...listers].map(([id]) => id);
  }
}
