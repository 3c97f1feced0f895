// Keeps the templates' own texts in the memory as UTF-8, so that an entry needs only an address.

import { CONSTANTS, OUTPUT } from "./layout.js";
import { sharedMemory } from "./memory.js";

/**
 * A constant is a stretch of a template's own text. Generated code declares it with the address 0, for "not
 * stored".
 */
export interface Constant {
  readonly text: string;
  address: number;
  /** A long constant is recorded as these parts. */
  parts?: Constant[];
}

let stored: Constant[] = [];
let free = CONSTANTS;
let isFull = false;

/** Gives a constant its address, unless there is no room left. */
export function storeConstant(constant: Constant): void {
  const address = allocate(3 * constant.text.length);
  if (address === 0) return;
  const { buffer, encoder } = sharedMemory();
  commit(address, encoder.encodeInto(constant.text, new Uint8Array(buffer, address + 4)).written);
  stored.push(constant);
  constant.address = address;
}

/** Stores UTF-8 for the current render, and returns its address, or 0 if there is no room left. */
export function storeBytes(source: Uint8Array, from: number, to: number): number {
  const address = allocate(to - from);
  if (address === 0) return 0;
  const { bytes } = sharedMemory();
  for (let index = from; index < to; index++) bytes[address + 4 + index - from] = source[index] as number;
  commit(address, to - from);
  return address;
}

function allocate(size: number): number {
  isFull ||= free + size + 32 > OUTPUT;
  return isFull ? 0 : free;
}

function commit(address: number, length: number): void {
  const { bytes, view } = sharedMemory();
  const end = address + 4 + length;
  view.setInt32(address, length, true);
  // The JavaScript player reads whole words, and relies on these zeros.
  bytes.fill(0, end, end + 7);
  free = (end + 7 + 15) & -16;
}

/**
 * Starts over once the room is used up, so that a program which keeps compiling templates does not keep
 * all their text. It may only be called while no tape holds an address.
 */
export function evictConstantsIfFull(): void {
  if (!isFull) return;
  for (const constant of stored) constant.address = 0;
  stored = [];
  free = CONSTANTS;
  isFull = false;
}
