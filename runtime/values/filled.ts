import { rawText } from "./raw.js";
import { isPrintable } from "./text.js";

// The pattern is bounded, so that a condition takes no longer on a long text.
const ZERO = /^-?0{1,400}(\.0{1,400})?$/;

/** Whether a value counts as true in a condition. */
export function isFilled(value: unknown): boolean {
  return typeof value === "boolean" ? value : !!value && hasContent(value);
}

function hasContent(value: Contents): boolean {
  // A decimal is the only object whose text is tested, because another object's text may take long to make.
  if (typeof value === "string" || (value.toNumber && isPrintable(value))) return !ZERO.test(`${value}`);
  if (Array.isArray(value)) return value.length > 0;
  const kind = value[Symbol.toStringTag];
  // Other iterables are not counted, as they may be readable only once. A range has its size under `SIZE`.
  return (kind === "Map" || kind === "Set" ? value.size : (value[SIZE] ?? rawText(value)?.length)) !== 0;
}

interface Contents extends LazyList {
  toNumber?: unknown;
  size?: unknown;
  [Symbol.toStringTag]?: unknown;
}

/** A lazy list, such as a range, keeps its length under this key. */
export const SIZE: unique symbol = /* @__PURE__ */ Symbol.for("sigilate.size");

export interface LazyList {
  [SIZE]?: number;
}
