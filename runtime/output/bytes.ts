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

/** Records from the position `at`, and returns the position where it stopped. */
type Write<Args extends unknown[]> = (tape: Tape, at: number, ...args: Args) => number;

/** With `lends`, the result may be a part of the memory, which the caller must copy before the next render. */
export function renderBytes(
  write: Write<[data: unknown, context: RenderContext | undefined, depth: number]>,
  data?: unknown,
  context?: RenderContext,
  lends?: boolean,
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
  return lends ? output : (copyToPool(output) ?? new Uint8Array(output));
}

/** The text of a fill that records a tape, for a slot whose text is filtered. */
export function textOfBytes(write: Write<[]>): string {
  const tape = createTape("");
  runInterrupt(tape, write(tape, 0));
  return tape.captured as string;
}
