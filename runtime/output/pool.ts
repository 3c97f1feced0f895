/** Below this size, making an ArrayBuffer takes as long as the render did. */
const MAX_POOLED_SIZE = 1024;

/** Node.js hands out at most this many bytes at a time from its pool. */
const PIECE_SIZE = 4095;

type Piece = Pick<Uint8Array, "buffer" | "byteOffset">;

let pool: ArrayBufferLike;
let poolAt = 0;
let poolEnd = -1;
let hasPool = true;

/**
 * Copies a small result into Buffer's pool, where `Buffer.from(text)` would put it. A pool of our own would
 * not do: transferring one result to a worker would empty its neighbours, and only Node.js can forbid that.
 */
export function copyToPool(bytes: Uint8Array): Uint8Array | undefined {
  const { length } = bytes;
  if (length > MAX_POOLED_SIZE || (poolAt + length > poolEnd && !(hasPool && refill()))) return undefined;
  const result = new Uint8Array(pool, poolAt, length);
  result.set(bytes);
  // Results are aligned, so that wider views can be laid over them.
  poolAt += (length + 7) & ~7;
  return result;
}

function refill(): boolean {
  const host = globalThis as { Buffer?: { allocUnsafe(size: number): Piece } };
  const piece = host.Buffer?.allocUnsafe(PIECE_SIZE);
  // A polyfill has no pool, and gives a buffer of just that size, which could be transferred.
  if (piece === undefined || piece.buffer.byteLength === PIECE_SIZE) {
    hasPool = false;
    return false;
  }
  pool = piece.buffer;
  poolAt = piece.byteOffset;
  poolEnd = poolAt + PIECE_SIZE;
  return true;
}
