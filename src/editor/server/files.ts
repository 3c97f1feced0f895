import { statSync } from "node:fs";
import { join } from "node:path";
import { dialectOfFile } from "../../compiler/language.js";
import type { FolderEntry } from "../../dialects/shared/editor/document.js";
import { DiskHost, type DiskOptions } from "../../node/disk-host.js";
import { entriesOf } from "../../node/walk.js";
import type { EditorHost } from "../host.js";
import { asCompiled } from "../snapshot.js";
import { Modules } from "./modules.js";

/** The files on disk, under the texts that are open in the editor. Paths are absolute. */
export class Files implements EditorHost {
  readonly unsaved = new Map<string, string>();
  readonly modules = new Modules(this.unsaved);
  readonly #disk: DiskHost;

  constructor(private readonly options: DiskOptions) {
    this.#disk = new DiskHost(options);
  }

  read(path: string, root: string): string | undefined {
    // The disk is asked even about an open file, because it refuses one that lies outside the root.
    const saved = this.#disk.read(path, root);
    const text = this.unsaved.get(path);
    return text === undefined ? saved : asCompiled(text, this.options.dialect ?? dialectOfFile(path));
  }

  resolve(name: string, includer: string | undefined): string | undefined {
    return this.#disk.resolve(name, includer);
  }

  entries(folder: string): FolderEntry[] {
    try {
      return entriesOf(folder).map((entry) => {
        const target = entry.isSymbolicLink()
          ? statSync(join(folder, entry.name), { throwIfNoEntry: false })
          : entry;
        return { name: entry.name, isFolder: !!target?.isDirectory() };
      });
    } catch {
      // A path that is being typed often names no folder.
      return [];
    }
  }
}
