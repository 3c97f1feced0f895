import { fail } from "../errors/error.js";
import { chargeResult } from "../limits/budget.js";
import { markup } from "./raw.js";

function refuse(): never {
  return fail(
    "unsafe-place",
    "captured markup is not text, and can only be printed as it is between elements",
  );
}

/**
 * Marks the markup that `#capture` rendered. The escapers for text between elements read the mark. All others
 * convert the value, which fails. An empty capture is the empty string, so that it is false as a condition.
 */
export function capturedMarkup(html: string): unknown {
  const refusals = { [Symbol.toPrimitive]: refuse, [Symbol.iterator]: refuse, toJSON: refuse };
  return chargeResult(html) && Object.assign(markup(html), refusals);
}
