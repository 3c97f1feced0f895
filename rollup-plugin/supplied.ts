import type { Bundler } from "./bundler.js";

/** The sources of templates that are no files, as other plugins load them. */
export class SuppliedSources {
  readonly #sources = new Map<string, string>();
  /** The callbacks that wait for each source in this build, or true once it has come. */
  readonly #arrivals = new Map<string, true | (() => void)[]>();

  note(id: string, source: string): void {
    const waiting = this.#arrivals.get(id);
    this.#sources.set(id, source);
    this.#arrivals.set(id, true);
    if (Array.isArray(waiting)) for (const wake of waiting) wake();
  }

  /** Waits only until the source is noted: its compilation may in turn be waiting for the one that asks. */
  async get(bundler: Bundler, id: string): Promise<string | undefined> {
    const waiting = this.#arrivals.get(id) ?? [];
    if (waiting !== true) {
      await new Promise<void>((wake) => {
        this.#arrivals.set(id, [...waiting, wake]);
        Promise.resolve(bundler.load?.({ id })).then(
          () => wake(),
          () => wake(),
        );
      });
    }
    return this.#sources.get(id);
  }

  /** The sources stay, for the modules that the next build takes from its cache. */
  startBuild(): void {
    this.#arrivals.clear();
  }
}
