// A class list compiles to a concatenation. Only the parts whose form the template does not show need the runtime.

import { spacedClasses as spaced } from "../../runtime/attributes/classes.js";
import type { Span } from "../diagnostics/problem.js";
import { call, concat, conditional, literal } from "./build.js";
import { isFilled } from "./common.js";
import { runtimeFunction } from "./functions.js";
import type { Expression } from "./nodes.js";

const spacedClasses = runtimeFunction("spacedClasses", "string", { takes: ["condition"] });
const withoutFirstSpace = runtimeFunction("withoutFirstSpace", "string", {
  cheap: true,
  overloads: [{ when: ["plain"], use: runtimeFunction("withoutFirstSpace", "plain", { cheap: true }) }],
});

/** Returns strings that together hold the class names in `value`, each name after a space. */
export function classParts(value: Expression, span?: Span): Expression[] {
  switch (value.kind) {
    case "literal":
      return spaced(value.value) ? [literal(spaced(value.value))] : [];
    case "list":
      return value.items.flatMap((item) => classParts(item, span));
    case "record":
      return value.entries.map(([name, test]) =>
        conditional(call(isFilled, [test], span), literal(spaced(name)), literal("")),
      );
    case "conditional": {
      const either = (branch: Expression) => concat(classParts(branch, span));
      return [conditional(value.test, either(value.consequent), either(value.alternate))];
    }
    default:
      return [call(spacedClasses, [value], span)];
  }
}

/** Joins the results of `classParts` into a class list. */
export function joinClasses(parts: Expression[], span: Span): Expression {
  const [first, ...rest] = parts;
  return first?.kind === "literal"
    ? concat([literal(String(first.value).slice(1)), ...rest])
    : call(withoutFirstSpace, [concat(parts)], span);
}
