import type { TypeScriptProgram } from "../../types/check/program.js";

/** The text of files that are not on disk, by absolute path. Its owner changes it between calls. */
export type VirtualFiles = ReadonlyMap<string, string>;

export interface Changes {
  changed: string[];
  created: string[];
  deleted: string[];
}

/** One version of TypeScript, working on one project. */
export interface Engine {
  /** Lists the files that a `tsconfig.json` includes. */
  filesOf(config: string): string[];
  /** Without `changes`, any file may have changed. */
  load(config: string, changes: Changes | undefined): TypeScriptProgram & { paths: readonly string[] };
  close(): void;
}
