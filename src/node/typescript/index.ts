import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import type { CheckerHost } from "../../types/check/program.js";
import { withSlashes } from "../paths.js";
import { locateConfig } from "./config.js";
import { loadTypeScript } from "./install.js";
import { DiskProject } from "./project.js";

const manifest = createRequire(import.meta.url).resolve("sigilate/package.json");

/** Gives a `TypeChecker` the TypeScript that is installed for each template. Close it, because TypeScript 7 is a process. */
export class TypeScriptHost implements CheckerHost {
  readonly library = withSlashes(join(dirname(manifest), "dist/src/types/check/library.js"));
  readonly #cwd = process.cwd();
  /** By the configuration, or by the folder of a project that has none. */
  readonly #projects = new Map<string, DiskProject>();

  absolute(path: string): string {
    return withSlashes(resolve(this.#cwd, path));
  }

  async projectOf(path: string): Promise<DiskProject | undefined> {
    const location = locateConfig(path);
    const key = location.config ?? location.folder;
    const start = this.#projects.has(key) ? undefined : await loadTypeScript([dirname(path), this.#cwd]);
    // Another question may have started the project in the meantime.
    if (start && !this.#projects.has(key)) this.#projects.set(key, new DiskProject(start, location));
    return this.#projects.get(key);
  }

  /** Says that files have appeared on disk. Without this, they are noticed a little later. */
  refresh(): void {
    for (const project of this.#projects.values()) project.refresh();
  }

  close(): void {
    for (const project of this.#projects.values()) project.close();
    this.#projects.clear();
  }
}
