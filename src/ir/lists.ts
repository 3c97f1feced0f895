// These array helpers are for code that runs once for every node.

/** Works like `items.map`, but returns `items` itself if no item changes. */
export function mapList<Item>(items: Item[], change: (item: Item) => Item): Item[] {
  let changed = items;
  for (let index = 0; index < items.length; index++) {
    const item = change(items[index] as Item);
    if (item === items[index]) continue;
    if (changed === items) changed = items.slice();
    changed[index] = item;
  }
  return changed;
}

/**
 * Returns `before` if `after` has the same items. Otherwise it returns an exact copy of `after`, because
 * an array that was built by `push` keeps room for at least 16 more items.
 */
export function reuseList<Item>(before: Item[], after: Item[]): Item[] {
  if (before === after) return before;
  let isSame = before.length === after.length;
  for (let index = 0; isSame && index < before.length; index++) isSame = before[index] === after[index];
  return isSame ? before : after.slice();
}

/** Works like `items.flatMap`, which V8 runs several times slower than this loop. */
export function flatMap<Item, Result>(
  items: readonly Item[],
  expand: (item: Item) => Result | Result[],
): Result[] {
  const results: Result[] = [];
  for (let index = 0; index < items.length; index++) {
    const result = expand(items[index] as Item);
    if (!Array.isArray(result)) results.push(result);
    else for (let inner = 0; inner < result.length; inner++) results.push(result[inner] as Result);
  }
  return results;
}
