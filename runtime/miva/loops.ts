import { chargeArgument } from "../limits/budget.js";
import { indexAt, itemsOf, offsetOf } from "./aggregates.js";
import { type Key, mivaGet, mivaReference, mivaVariable, type Variable } from "./variables.js";

/**
 * Holds a loop over an array. The iterator is an alias of the element, so assigning to it changes the array.
 */
export interface Loop {
  readonly array: Variable;
  readonly iterator: Variable;
  /** This is the iterator's path, whose last key is the index. */
  readonly path: Key[];
  /** The highest index is fixed at the start, so that the loop ends even if its body appends. */
  readonly last: number;
  index: number;
  rounds: number;
}

export function mivaLoop(array: Variable, iterator: Variable): Loop {
  const list = mivaGet(array);
  const last = indexAt(list, itemsOf(list).length - 1);
  // The array needs its own reference, because the iterator may be the variable that holds it.
  return {
    array: mivaReference(array),
    iterator,
    path: [...chargeArgument(array.path), 0],
    last,
    index: 0,
    rounds: 0,
  };
}

/** Starts the loop at `index` instead of at the first element. */
export function mivaSkipTo(loop: Loop, index: number): Loop {
  loop.index = index - 1;
  return loop;
}

/** Moves to the next element, and returns its index, or 0 at the end. */
export function mivaNext(loop: Loop): number {
  const list = mivaGet(loop.array);
  const offset = offsetOf(list, loop.index + 1);
  const index = indexAt(list, offset);
  if (index === 0 || index > loop.last) return 0;
  mivaVisit(loop, index);
  loop.iterator.value = itemsOf(list)[offset];
  loop.iterator.version = loop.array.version;
  return index;
}

/** Moves to an index, whether or not an element has it. */
export function mivaVisit(loop: Loop, index: number): void {
  const { array, iterator, path } = loop;
  loop.index = path[path.length - 1] = index;
  loop.rounds++;
  iterator.cell = array.cell;
  iterator.path = path;
  iterator.bound = true;
  iterator.version = -1;
}

/** Returns the index of the first element after `index`. Past the last element, it counts up by one. */
export function mivaFollowing(loop: Loop, index: number): number {
  const list = mivaGet(loop.array);
  return indexAt(list, offsetOf(list, index + 1)) || Math.max(index, loop.last) + 1;
}

export function mivaCurrent(loop: Loop): unknown {
  return mivaGet(loop.iterator);
}

export function mivaLoopLast(loop: Loop): number {
  return loop.last;
}

/** Returns how many rounds have begun. */
export function mivaRounds(loop: Loop): number {
  return loop.rounds;
}

/** Detaches the iterator from the array. It keeps its last value. */
export function mivaEndLoop({ iterator, rounds }: Loop): void {
  if (rounds > 0) Object.assign(iterator, mivaVariable(mivaGet(iterator) ?? null));
}
