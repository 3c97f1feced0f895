import type { RollupLog } from "rollup";

/**
 * What the plugin needs of a bundler while it makes one module. Rollup's plugin context has this shape,
 * and each other adapter builds it from its own tool.
 */
export interface Bundler {
  /** One object for each build. `watchMode` says that every module must name all the files that it needs. */
  meta: { watchMode: boolean };
  resolve(specifier: string, importer: string): Promise<{ id: string; external?: unknown } | null>;
  /** Has other plugins load a module that is no file. */
  load?(module: { id: string }): Promise<unknown>;
  /** The file need not exist. */
  addWatchFile(file: string): void;
  /** Asks for a new build when a file appears in or below the folder. */
  addWatchFolder?(folder: string): void;
  /** How to import a module that the plugin has made up. Default: by its id. */
  specifierOfGenerated?(id: string): string;
  /** The files, besides the templates, that a computed name without an extension may mean. */
  isIncludable?(file: string): boolean;
  warn(log: RollupLog | string): void;
  error(error: RollupLog | string): never;
}

/** `Bundler.error` for a tool that takes whatever a hook throws. */
export function throwError(error: RollupLog | string): never {
  throw typeof error === "string" ? new Error(error) : error;
}

/** Vite builds with Rolldown from version 8. */
export const usesRolldown = (context: { meta?: object } | undefined) =>
  "rolldownVersion" in (context?.meta ?? {});
