import { narrow, plus } from "../sigmath/operators.js";

/** SigMath's `+` in release 0.1.0. */
export function add(left: unknown, right: unknown): unknown {
  return narrow(plus(left, right));
}
