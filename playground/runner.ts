import { failure, type Result } from "./result.js";
import type { Job } from "./state.js";

/** Rendering has limits of its own. This ends whatever they do not cover. */
const MAX_SECONDS = 10;

/** Hands the latest job to a worker, one at a time, and replaces a worker that does not answer. */
export class Runner {
  #worker: Worker | undefined;
  #isBusy = false;
  #next: Job | undefined;
  #deadline: number | undefined;

  constructor(private readonly show: (result: Result) => void) {}

  run(job: Job): void {
    this.#next = job;
    if (!this.#isBusy) this.#proceed();
  }

  #proceed(): void {
    this.#isBusy = true;
    if (this.#worker === undefined) {
      this.#worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
      this.#worker.onmessage = ({ data }) => (data === "ready" ? this.#proceed() : this.#finish(data));
      this.#worker.onerror = ({ message }) => {
        this.#next = undefined;
        this.#abandon(`The compiler stopped: ${message ?? "it could not be loaded"}`);
      };
      return;
    }
    this.#worker.postMessage(this.#next);
    this.#next = undefined;
    this.#deadline = setTimeout(
      () => this.#abandon(`Stopped after ${MAX_SECONDS} seconds.`),
      MAX_SECONDS * 1000,
    );
  }

  #finish(result: Result): void {
    clearTimeout(this.#deadline);
    this.#isBusy = false;
    // A result that newer edits have overtaken would put its errors in the wrong places.
    if (this.#next) this.#proceed();
    else this.show(result);
  }

  #abandon(message: string): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#finish({ problems: [failure(message)] });
  }
}
