import { loadKernel } from "./kernel.js";
import { CONSTANTS, ENTRIES, MAX_ENTRIES, MEMORY_SIZE, STRING } from "./layout.js";
import { type Memory, playInJavaScript } from "./player.js";
import { writeTables } from "./tables.js";

let memory: Memory | undefined;

/** Returns the one memory that all tapes are played in. It is made on first use. */
export function sharedMemory(): Memory {
  memory ??= createMemory();
  return memory;
}

function createMemory(): Memory {
  const { buffer, play } = loadKernel() ?? { buffer: new ArrayBuffer(MEMORY_SIZE), play: playInJavaScript };
  const bytes = new Uint8Array(buffer);
  writeTables(bytes);
  const entries = new Int32Array(buffer, ENTRIES, 2 * MAX_ENTRIES);
  const string = bytes.subarray(STRING, CONSTANTS);
  return { buffer, bytes, view: new DataView(buffer), entries, string, encoder: new TextEncoder(), play };
}
