// These helpers let a streamed template wait for promises and async iterables.

import { itemsOf } from "../values/loop.js";
import { adoptPromise, ignore } from "../values/promise.js";

export interface Outcome {
  failed: boolean;
  value: unknown;
}

export function waitFor(value: unknown): Promise<unknown> {
  return Promise.resolve(value);
}

export function settle(value: unknown): Promise<Outcome> {
  return waitFor(value).then(
    (value) => ({ failed: false, value }),
    (value) => ({ failed: true, value }),
  );
}

/** A loop gets this placeholder for each item of an async iterable, and then waits for its `next()`. */
export class Pending {
  #finished = false;

  constructor(private readonly iterator: AsyncIterator<unknown>) {}

  async next(): Promise<IteratorResult<unknown>> {
    const result = await this.iterator.next();
    this.#finished = result.done === true;
    return result;
  }

  *[Symbol.iterator](): Generator<Pending> {
    try {
      for (;;) yield this;
    } finally {
      // A failure to close is ignored, because the loop has ended and nothing could handle it.
      if (!this.#finished) waitFor(this.iterator.return?.()).catch(ignore);
    }
  }
}

/** Returns a loop's items as `itemsOf` does, and also takes async iterables. */
export function streamItemsOf(value: unknown): Iterable<unknown> {
  // The later promises of a list may fail while the loop waits for the first.
  if (Array.isArray(value)) value.forEach(adoptPromise);
  return isAsync(value) ? new Pending(iterate(value)) : itemsOf(value);
}

export function isAsync(value: unknown): value is AsyncIterable<unknown> {
  return Symbol.asyncIterator in Object(value);
}

type AsyncSource = AsyncIterable<unknown> & Partial<Pick<ReadableStream, "getReader">> & NodeStream;

interface NodeStream {
  readable?: unknown;
  destroy?(): void;
}

/**
 * Returns an iterator that closes at once. A stream's own iterator first waits for the current read, which
 * may never end.
 */
export function iterate(source: AsyncSource): AsyncIterator<unknown> {
  if (typeof source.getReader === "function") return readWebStream(source.getReader());
  const iterator = source[Symbol.asyncIterator]();
  if (typeof source.readable !== "boolean" || typeof source.destroy !== "function") return iterator;
  return {
    next: () => iterator.next(),
    async return() {
      const closing = iterator.return?.();
      // An iterator that is not reading closes the stream in its own way, so it goes first.
      setTimeout(() => source.destroy?.());
      await closing;
      return { done: true, value: undefined };
    },
  };
}

function readWebStream(reader: ReadableStreamDefaultReader): AsyncIterator<unknown> {
  reader.closed.finally(() => reader.releaseLock()).catch(ignore);
  return {
    next: () => reader.read(),
    return: () => reader.cancel().then(() => ({ done: true, value: undefined })),
  };
}
