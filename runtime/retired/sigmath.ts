import { narrow, plus } from "../sigmath/operators.js";

/** Modules of release 0.1.0 call this for SigMath's `+`. */
export function add(left: unknown, right: unknown): unknown {
  return narrow(plus(left, right));
}
