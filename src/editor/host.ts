import type { CompilerHost } from "../compiler/host.js";
import type { FolderEntry } from "../dialects/shared/editor/document.js";
import type { Declaration } from "../dialects/shared/editor/results.js";

/** The files as an editor has them: `read` gives the text of an open file, whether or not it is saved. */
export interface EditorHost extends Pick<CompilerHost, "resolve"> {
  read(path: string, root: string): string | undefined;
  /** Lists what is directly in a folder. A folder that does not exist is empty. */
  entries(folder: string): FolderEntry[];
  /** Without this, nothing is known about JavaScript modules. */
  modules?: {
    /** Whether a relative specifier leads nowhere. */
    isMissing(specifier: string, importer: string): boolean;
    /** Reads a module's exports without running it. */
    exportsOf(specifier: string, importer: string): Declaration[];
  };
}
