import { evictConstantsIfFull } from "./constants.js";
import { NOTHING, OUTPUT, OUTPUT_LIMIT, VERBATIM } from "./layout.js";
import { sharedMemory } from "./memory.js";

/**
 * The outermost render records straight into the memory. A render inside it gets its own list of this many
 * words.
 */
const NESTED_WORDS = 128;

/**
 * A tape holds what one render has recorded and played. Generated code passes `at`, the next index of
 * `entries`, beside it.
 */
export interface Tape {
  entries: Int32Array;
  /** Recording takes its slow path from this index on. */
  limit: number;
  /** Holds the texts of the entries' values, joined into one string. */
  text: string;
  /** A stream keeps its next index here, because generators cannot pass it along. */
  at: number;
  /** The played bytes end at this address of the memory. */
  out: number;
  /** Holds earlier output that had to be moved out of the memory. */
  spilled: Uint8Array[] | undefined;
  /** If this is a string, nothing is recorded, and the output is added to it instead. */
  captured: string | undefined;
  /**
   * Runs once before the next entry or play, and returns the index to go on from. Only retired/bytes.ts sets
   * it.
   */
  interrupt: ((at: number) => number) | undefined;
}

let noEntries: Int32Array | undefined;

export function createTape(captured?: string): Tape {
  noEntries ??= new Int32Array(0);
  return {
    entries: noEntries,
    limit: 0,
    text: "",
    at: 0,
    out: OUTPUT,
    spilled: undefined,
    captured,
    interrupt: undefined,
  };
}

/** This tape's output is in the memory now. */
let owner: Tape | undefined;

/**
 * Gives the memory to a tape, and returns the previous owner. The caller must pass that to `closeTape`, even
 * after an error.
 */
export function openTape(tape: Tape): Tape | undefined {
  const outer = owner;
  if (outer) spill(outer);
  else evictConstantsIfFull();
  tape.entries = outer ? new Int32Array(NESTED_WORDS) : sharedMemory().entries;
  tape.limit = tape.entries.length;
  owner = tape;
  return outer;
}

export function closeTape(outer: Tape | undefined): void {
  owner = outer;
}

export function runInterrupt(tape: Tape, at: number): number {
  const { interrupt } = tape;
  tape.interrupt = undefined;
  return interrupt ? interrupt(at) : at;
}

/**
 * Plays the entries before `at`, and empties the tape. Unless this `isLast`, a high surrogate at the end is
 * left out and returned, since the next text may complete it.
 */
export function play(tape: Tape, at: number, isLast: boolean): string {
  const words = runInterrupt(tape, at);
  const memory = sharedMemory();
  const { entries, text } = tape;
  if (tape.out > OUTPUT_LIMIT) spill(tape);
  const outerEntries = entries === memory.entries ? undefined : memory.entries.slice(0, words);
  if (outerEntries) memory.entries.set(entries.subarray(0, words));
  const end = memory.play(memory, words, text, tape.out);
  if (outerEntries) memory.entries.set(outerEntries);

  const holdsBack = end < 0 && !isLast;
  tape.out = Math.abs(end) - (holdsBack ? 3 : 0);
  tape.text = "";
  return holdsBack ? text.slice(-1) : "";
}

/** Starts an empty tape with what `play` held back, and returns the index after that. */
export function rewind(tape: Tape, heldBack: string): number {
  tape.entries[0] = NOTHING | VERBATIM;
  tape.entries[1] = heldBack.length;
  tape.text = heldBack;
  return 2;
}

function spill(tape: Tape): void {
  if (tape.out === OUTPUT) return;
  tape.spilled ??= [];
  tape.spilled.push(sharedMemory().bytes.slice(OUTPUT, tape.out));
  tape.out = OUTPUT;
}

/** Views of short outputs are cached, because making one would take a tenth of the whole render. */
const shortViews: (Uint8Array | undefined)[] = /* @__PURE__ */ Array(1024);

/** Returns a view of the played bytes in the memory, which the next render overwrites. */
export function viewOutput(tape: Tape): Uint8Array {
  const length = tape.out - OUTPUT;
  const view = shortViews[length] ?? new Uint8Array(sharedMemory().buffer, OUTPUT, length);
  if (length < shortViews.length) shortViews[length] = view;
  return view;
}

/** Moves all the played bytes to a buffer of their own. */
export function takeOutput(tape: Tape): Uint8Array {
  const last = viewOutput(tape);
  const { spilled } = tape;
  tape.out = OUTPUT;
  tape.spilled = undefined;
  // This constructor, unlike `slice`, does not fill the buffer with zeros first.
  if (spilled === undefined) return new Uint8Array(last);

  const pieces = [...spilled, last];
  const output = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    output.set(piece, at);
    at += piece.length;
  }
  return output;
}
