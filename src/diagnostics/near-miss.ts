/** Words that are close to an option's name, but that programs use for things of their own. */
const OTHER_WORDS = new Set(
  `boot foot loot riot roof room lead loan lord loud road gist last lint lisp lost struct content contest
  grim prim rim tim tram trie trio trip trims schema schemas warning fractions junctions sanctions
  auctions`.split(/\s+/),
);

/** A name of this length is still recognisable after two slips. */
const LONG_NAME = 9;

/**
 * The name that `key` is a slip for: in its case, its separators, or one letter (two in a long name).
 * It is stricter than `didYouMean`, because its answer stops a program that may be right.
 */
export function nearMissOf(key: string, names: readonly string[]): string | undefined {
  const word = key.toLowerCase().replace(/(?<=[a-z])[-_ ](?=[a-z])/g, "");
  if (!/^[a-z]/.test(word) || OTHER_WORDS.has(word)) return undefined;
  return names.find((name) => isWithin(word, name.toLowerCase(), name.length < LONG_NAME ? 1 : 2));
}

/** Whether at most `slips` added, dropped, changed or swapped letters turn `a` into `b`. */
export function isWithin(a: string, b: string, slips: number): boolean {
  if (a === b) return true;
  if (slips === 0) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const skipping = (inA: number, inB: number) => isWithin(a.slice(at + inA), b.slice(at + inB), slips - 1);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at];
  return skipping(1, 0) || skipping(0, 1) || skipping(1, 1) || (isSwap && skipping(2, 2));
}
