import type { Node } from "./nodes.js";
import { walk } from "./walk.js";

/** Checks whether a stream may have to wait for a call within `node`. */
export function mayWait(node: Node): boolean {
  let waits = false;
  walk([node], (child) => {
    waits ||= child.kind === "call" && child.callee.inStream !== undefined;
  });
  return waits;
}
