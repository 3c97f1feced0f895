import { setImmediate, setTimeout } from "node:timers/promises";
import type { Connection } from "vscode-languageserver";
import type { Diagnostic, Snapshot } from "../index.js";
import { toDiagnostic } from "./convert.js";
import { type Documents, pathOf } from "./documents.js";

/** The longest rest between two checks, in milliseconds. */
const MAX_PAUSE = 300;

/** Keeps the editor's diagnostics up to date. An edit costs the edited file and the open ones that read it. */
export class Publisher {
  /** The paths that each document's last check has read or looked for. */
  readonly #reads = new Map<string, Set<string>>();
  readonly #outdated = new Set<string>();
  #isRunning = false;
  #restUntil = 0;

  constructor(
    private readonly connection: Connection,
    private readonly documents: Documents,
    private readonly diagnose: (snapshot: Snapshot) => Promise<Diagnostic[]>,
  ) {}

  changed(uri: string): void {
    const path = pathOf(uri);
    const readers = [...this.#reads].filter(([, paths]) => paths.has(path)).map(([reader]) => reader);
    this.refresh([uri, ...readers]);
  }

  refresh(uris = this.documents.uris): void {
    for (const uri of uris) this.#outdated.add(uri);
    if (!this.#isRunning) void this.#run();
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    while (this.#outdated.size > 0) {
      const pause = this.#restUntil - performance.now();
      await (pause < 2 ? setImmediate() : setTimeout(pause));
      const [uri = ""] = this.#outdated;
      this.#outdated.delete(uri);
      const start = performance.now();
      await this.#publish(uri).catch((error) =>
        this.connection.console.error(`Cannot check ${uri}: ${error?.stack}`),
      );
      // Resting as long as the check took leaves time for requests, and skips texts that more typing overtakes.
      const end = performance.now();
      this.#restUntil = end + Math.min(end - start, MAX_PAUSE);
    }
    this.#isRunning = false;
  }

  async #publish(uri: string): Promise<void> {
    const template = this.documents.template(uri);
    if (template === undefined) {
      if (this.#reads.delete(uri)) await this.connection.sendDiagnostics({ uri, diagnostics: [] });
      return;
    }
    const { snapshot, positions, version } = template;
    const pending = this.diagnose(snapshot);
    // The files are read by now, and an edit to one may come while TypeScript starts.
    this.#reads.set(uri, new Set(snapshot.compilation.paths));
    const diagnostics = (await pending).map((one) => toDiagnostic(one, positions, this.documents));
    await this.connection.sendDiagnostics({ uri, version, diagnostics });
  }
}
