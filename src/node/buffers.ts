// A new buffer for each response costs a server more than the render does: the collector frees such buffers in
// batches, the allocator gives their memory back to the system, and every following page faults it in again.

import { Buffer } from "node:buffer";

const MIN_SIZE = 16 * 1024;
const MAX_SIZE = 1024 * 1024;
const MAX_SPARES = 16;

const spares: Buffer[] = [];

/** A buffer of at least `size` bytes with old contents, or undefined if that is too much to keep. */
export function takeBuffer(size: number): Buffer | undefined {
  if (size > MAX_SIZE) return undefined;
  const spare = spares.pop();
  if (spare && spare.length >= size) return spare;
  return Buffer.allocUnsafeSlow(2 ** Math.ceil(Math.log2(Math.max(size, MIN_SIZE))));
}

export function returnBuffer(buffer: Buffer): void {
  if (spares.length < MAX_SPARES) spares.push(buffer);
}
