// Included files and fills are escaped as if they stood between elements, which limits where they can go.

import { markupOutsideText } from "../../diagnostics/catalogue/escaping.js";
import { call, read, variable } from "../../ir/build.js";
import type { RuntimeFunction } from "../../ir/functions.js";
import type { NodeOf, Statement } from "../../ir/nodes.js";
import { escapeNoscriptEnd, escapeTags } from "./escapers.js";
import { ESCAPABLE_TEXT } from "./markup/elements.js";
import { BETWEEN_ELEMENTS, describe, refuse, type State } from "./state.js";
import type { States } from "./states.js";

function isTagless({ mode, tag, tail }: State): boolean {
  return mode === "rawText" && ESCAPABLE_TEXT.has(tag) && !tail;
}

/**
 * Returns the escaper that included markup needs here, if any. Refuses a context where none would make it
 * safe.
 */
export function guardFor(
  { kind }: NodeOf<"include" | "render" | "slot">,
  states: States,
): RuntimeFunction | undefined {
  if (kind === "slot" && states.every(isTagless)) return escapeTags;
  const misplaced = states.map(describe).find((where) => where !== BETWEEN_ELEMENTS);
  if (misplaced) refuse(markupOutsideText(kind === "slot" ? "a slot" : "an include", misplaced));
  return states.some((state) => state.noscript) ? escapeNoscriptEnd : undefined;
}

export function guarded(node: Statement, guard: RuntimeFunction | undefined): Statement {
  if (!guard) return node;
  const text = variable("markup");
  return {
    kind: "filter",
    body: [node],
    text,
    result: call(guard, [read(text)]),
    piecewise: true,
    span: node.span,
  };
}
