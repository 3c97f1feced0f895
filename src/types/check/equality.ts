import { numeric } from "../../../runtime/numbers/numeral.js";
import type { TypeView } from "./type-view.js";

/** Whether values can be equal in a template although TypeScript has found their types to differ, as 3 and "3" do. */
export function mayBeEqual(left: TypeView, right: TypeView, isLoose: boolean): boolean {
  const others = right.variants;
  return left.variants.some((a) => others.some((b) => meets(a, b, isLoose) && meets(b, a, isLoose)));
}

/** Whether nothing about `a` rules out that it equals `b`. */
function meets(a: TypeView, b: TypeView, isLoose: boolean): boolean {
  const [own, other] = [a.literal, b.literal];
  if (a.isMissing) return isLoose && other !== undefined && Number(other) === 0;
  if (b.isMissing) return true;
  // TypeScript would have seen two booleans that can be equal.
  if (a.is("BooleanLike")) return false;
  if (own !== undefined && other !== undefined)
    return own === other || (isLoose && numeric(own) !== undefined && numeric(own) === numeric(other));
  if (a.is("NumberLike", "BigIntLike")) return other === undefined || numeric(other) !== undefined;
  return a.is("StringLike") || (a.declares("toString") && !a.declares("flatMap"));
}
