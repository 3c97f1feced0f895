import { type Budget, withBudget } from "../limits/budget.js";
import type { RenderContext } from "../values/context.js";
import { adoptPromise } from "../values/promise.js";
import { isA } from "../values/realm.js";
import { addText, EMPTY } from "./entries.js";
import { OUTPUT, VERBATIM } from "./layout.js";
import { closeTape, createTape, openTape, play, rewind, type Tape, takeOutput } from "./tape.js";
import { type Outcome, settle } from "./waiting.js";

/**
 * A streamed template is a generator that records on the tape from `streamTape`. It yields nothing to pause,
 * a string to add it to the output, or a promise to get its outcome back. The generator is synchronous, so it
 * costs a turn of the event loop only where it really waits.
 */
export type Steps<Result = void> = Generator<string | Promise<unknown> | undefined, Result, unknown>;

/** This much output is gathered before it is sent. */
const CHUNK_SIZE = 16384;

/** A stream's tape is short, so that a chunk does not grow far past its size before that is seen. */
const MAX_WORDS = 512;

let current: Tape | undefined;

/** Returns the tape of the stream that is being read. */
export function streamTape(): Tape {
  return current as Tape;
}

/** Checks whether the template should pause, so that what it has rendered can be sent. */
export function hasChunk({ out, text, spilled, captured }: Tape): boolean {
  return out - OUTPUT + (captured ?? text).length >= CHUNK_SIZE || spilled !== undefined;
}

/** Runs `steps` up to their next `yield`. */
export function resume(steps: Steps, tape: Tape, outcome?: Outcome): ReturnType<Steps["next"]> {
  const outer = current;
  current = tape;
  try {
    const step = outcome?.failed ? steps.throw(outcome.value) : steps.next(outcome?.value);
    if (typeof step.value === "string") tape.at = addText(tape, tape.at, EMPTY, VERBATIM, step.value);
    return step;
  } finally {
    current = outer;
  }
}

/** Returns a stream that renders the template as it is read. */
export function renderStream(
  render: (data: unknown, context: RenderContext | undefined, depth: number) => Steps,
  data: unknown,
  context?: RenderContext,
  budget?: Budget,
): ReadableStream<Uint8Array> {
  adoptPromisesIn(data);
  adoptPromisesIn(context?.shared);
  const steps = render(data, context, 0);
  const tape = createTape();
  let heldBack = "";
  let waiting: Promise<Outcome> | undefined;
  let isDone = false;
  let isCancelled = false;

  /** Renders until there is a chunk, a promise to wait for, or an end. Nothing stays in the shared memory. */
  const advance = (outcome?: Outcome): Uint8Array => {
    const outer = openTape(tape);
    try {
      tape.limit = Math.min(tape.limit, MAX_WORDS);
      tape.at = rewind(tape, heldBack);
      let step = resume(steps, tape, outcome);
      while (!step.done && typeof step.value !== "object" && !hasChunk(tape)) step = resume(steps, tape);
      isDone = step.done === true;
      waiting = typeof step.value === "object" ? settle(step.value) : undefined;
      heldBack = play(tape, tape.at, isDone);
      return takeOutput(tape);
    } finally {
      closeTape(outer);
    }
  };

  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>) => {
    for (;;) {
      const outcome = waiting && (await waiting);
      if (isCancelled) return;
      const chunk = withBudget(budget, () => advance(outcome));
      if (chunk.length > 0) controller.enqueue(chunk);
      if (isDone) controller.close();
      if (isDone || chunk.length > 0) return;
    }
  };

  const cancel = () => {
    isCancelled = true;
    // Data may cancel the stream while the template is reading it, when the generator cannot be closed.
    return Promise.resolve().then(() => void steps.return());
  };

  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
}

function adoptPromisesIn(data: unknown): void {
  const values = isA(data, Map)
    ? data.values()
    : Object.values(Object.getOwnPropertyDescriptors(data ?? {})).map(({ value }) => value);
  for (const value of values) adoptPromise(value);
}
