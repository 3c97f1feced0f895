import { readFileSync, statSync } from "node:fs";
import type { TypeScriptProgram, TypeScriptProject } from "../../types/check/program.js";
import { type ConfigLocation, configFor, isAmbient } from "./config.js";
import type { Changes, Engine } from "./engine.js";
import type { StartEngine } from "./install.js";

/** Listing a project takes time in proportion to its size, so that is repeated after a pause that does too. */
const PAUSE = { least: 1000, perMillisecond: 100 };

function stampOf(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats && `${stats.mtimeMs} ${stats.size}`;
}

/**
 * Keeps TypeScript's program between questions, and notices changes on disk by itself. The program has the mirrors,
 * the project's ambient declarations and what those import, but not the rest of the project.
 */
export class DiskProject implements TypeScriptProject {
  readonly #engine: Engine;
  readonly #virtual = new Map<string, string>();
  /** The project's own files that the last program had, each with the time and size that it had then. */
  #loaded = new Map<string, string | undefined>();
  /** The files of the configuration when it was last listed. */
  #listed = new Map<string, { stamp: string | undefined; isAmbient: boolean }>();
  #nextListing = 0;
  #configStamp: string | undefined | null = null;

  constructor(
    start: StartEngine,
    private readonly location: ConfigLocation,
  ) {
    this.#engine = start(this.#virtual, location.folder);
  }

  load(roots: string[], files: ReadonlyMap<string, string>): TypeScriptProgram {
    const { folder, config } = this.location;
    const changes: Changes = { changed: [], created: [], deleted: [] };
    const configStamp = config && stampOf(config);
    const isNew = configStamp !== this.#configStamp;
    this.#configStamp = configStamp;
    if (isNew || performance.now() >= this.#nextListing) changes.created = this.#list(isNew);

    const ambient = [...this.#listed].flatMap(([path, file]) => (file.isAmbient ? path : []));
    const own = `${folder}/tsconfig.mirrors.json`;
    this.#replaceVirtual(
      new Map([...files, [own, configFor(this.location, [...roots, ...ambient])]]),
      changes,
    );
    for (const [path, stamp] of this.#loaded) {
      const now = stampOf(path);
      if (now !== stamp) changes[now ? "changed" : "deleted"].push(path);
      this.#loaded.set(path, now);
    }

    const program = this.#engine.load(own, isNew ? undefined : changes);
    // A file that has left the program is still watched, because TypeScript keeps what it has parsed.
    for (const path of program.paths) {
      if (!this.#loaded.has(path) && !this.#virtual.has(path) && !/^bundled:|\/node_modules\//.test(path))
        this.#loaded.set(path, stampOf(path));
    }
    return program;
  }

  /** Makes the next `load` look for new files. */
  refresh(): void {
    this.#nextListing = 0;
  }

  close(): void {
    this.#engine.close();
  }

  /** Finds the ambient files, and returns the files that have appeared. */
  #list(isFirst: boolean): string[] {
    const { folder, config = `${folder}/tsconfig.all.json` } = this.location;
    const start = performance.now();
    if (!this.location.config) this.#virtual.set(config, "{}");
    const paths = this.#engine.filesOf(config).filter((path) => /\.[cm]?tsx?$/.test(path));
    this.#virtual.delete(config);

    const before = this.#listed;
    this.#listed = new Map();
    for (const path of paths) {
      const [known, stamp] = [before.get(path), stampOf(path)];
      if (stamp === undefined) continue;
      this.#listed.set(
        path,
        known?.stamp === stamp ? known : { stamp, isAmbient: isAmbient(path, readFileSync(path, "utf8")) },
      );
    }
    const end = performance.now();
    // The first listing also starts TypeScript, and reads every file.
    this.#nextListing = end + Math.max(PAUSE.least, isFirst ? 0 : (end - start) * PAUSE.perMillisecond);
    return paths.filter((path) => !before.has(path));
  }

  #replaceVirtual(files: ReadonlyMap<string, string>, changes: Changes): void {
    for (const path of this.#virtual.keys()) {
      if (files.has(path)) continue;
      this.#virtual.delete(path);
      changes.deleted.push(path);
    }
    for (const [path, text] of files) {
      const known = this.#virtual.get(path);
      if (known !== text) changes[known === undefined ? "created" : "changed"].push(path);
      this.#virtual.set(path, text);
    }
  }
}
