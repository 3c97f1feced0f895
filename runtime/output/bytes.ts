import type { RenderContext } from "../values/context.js";
import { copyToPool } from "./pool.js";
import {
  closeTape,
  createTape,
  openTape,
  play,
  runInterrupt,
  type Tape,
  takeOutput,
  viewOutput,
} from "./tape.js";

/** Records entries from the tape's index `at` on, and returns the index where it stopped. */
type Write<Args extends unknown[]> = (tape: Tape, at: number, ...args: Args) => number;

/**
 * Renders to UTF-8. With `mayShareMemory`, the result may be a view of the shared memory, which the caller
 * must copy before the next render.
 */
export function renderBytes(
  write: Write<[data: unknown, context: RenderContext | undefined, depth: number]>,
  data?: unknown,
  context?: RenderContext,
  mayShareMemory?: boolean,
): Uint8Array {
  const tape = createTape();
  const outer = openTape(tape);
  try {
    play(tape, write(tape, 0, data, context, 0), true);
  } finally {
    closeTape(outer);
  }
  if (tape.spilled) return takeOutput(tape);
  const output = viewOutput(tape);
  return mayShareMemory ? output : (copyToPool(output) ?? new Uint8Array(output));
}

/**
 * Renders a fill to a string, although it was compiled to record a tape. A slot whose text is filtered needs
 * that.
 */
export function textOfBytes(write: Write<[]>): string {
  const tape = createTape("");
  runInterrupt(tape, write(tape, 0));
  return tape.captured as string;
}
