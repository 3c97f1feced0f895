import type { DialectName } from "../../names.js";
import type { Declaration } from "./results.js";

export interface FolderEntry {
  name: string;
  isFolder: boolean;
}

/** One text of a file, and the files around it at that moment. */
export interface Document {
  readonly path: string;
  readonly text: string;
  readonly dialect: DialectName;
  /** The folder where names start that are not relative to the file. */
  readonly root: string;
  /** The path that a file's name means when it is written in this one. */
  resolve(name: string): string;
  /** Undefined if the file is missing or cannot be read, which the diagnostics report. */
  open(path: string): Document | undefined;
  /** Lists what is directly in a folder, whose name is written as in this file. */
  entries(folder: string): FolderEntry[];
  /** The exports of a JavaScript module that this file imports. */
  exportsOf(specifier: string): Declaration[];
  /** The functions that every template may call. */
  hostFunctions(): Declaration[];
  /** The keys of the data that the file is known to read. */
  inputs(): string[];
}
