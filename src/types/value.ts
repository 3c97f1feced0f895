import type { Shape } from "./shape.js";

/** A shape that a value may have come from. */
export interface Origin {
  shape: Shape;
  /** The steps of its path down to this depth may be missing: a default or a test has seen to that. */
  excused: number;
}

/** What is known of an expression's value. */
export interface Value {
  origins: Origin[];
  /** If it is a sum: the terms, which are numbers if it is used as one. */
  terms: Origin[];
  /** If it is a condition: the shapes that it tests for being filled. */
  tested: Shape[];
  /** If it is a condition: the shapes that it compares. */
  compared: Shape[];
  /** If it is a list that the template made: where its items come from. */
  items: Origin[];
  /** If its items are lists that the template made: where their items come from. */
  innerItems?: Origin[];
  /** If it is an object that the template wrote: where its members come from. */
  members?: ReadonlyMap<string, Origin[]>;
  type?: "number" | "text";
}

export const UNKNOWN: Value = { origins: [], terms: [], tested: [], compared: [], items: [] };

/** A variable can gather origins without end. Forgetting some keeps time linear, and only loosens a type. */
const MAX_REMEMBERED = 32;

export function latest<Item>(earlier: Item[], later: Item[]): Item[] {
  if (later.length === 0 || later === earlier) return earlier;
  return (earlier.length === 0 ? later : [...new Set([...earlier, ...later])]).slice(-MAX_REMEMBERED);
}

export function either(first: Value, second: Value): Value {
  return {
    origins: latest(first.origins, second.origins),
    terms: latest(first.terms, second.terms),
    tested: latest(first.tested, second.tested),
    compared: latest(first.compared, second.compared),
    items: latest(first.items, second.items),
    innerItems: first.innerItems ?? second.innerItems,
    members: first.members ?? second.members,
    type: first.type === second.type ? first.type : undefined,
  };
}

/** The value one step further into the data. */
export function descend({ origins }: Value, step: (shape: Shape) => Shape): Value {
  const deeper = origins.filter(({ shape }) => !shape.isTooDeep);
  return { ...UNKNOWN, origins: deeper.map(({ shape, excused }) => ({ shape: step(shape), excused })) };
}
