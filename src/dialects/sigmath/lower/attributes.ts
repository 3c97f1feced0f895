import { call, conditional, list, literal, logical, record } from "../../../ir/build.js";
import { classParts, joinClasses } from "../../../ir/classes.js";
import { attributeMarkup, mergeObjects, required } from "../../../ir/common.js";
import type { Expression } from "../../../ir/nodes.js";
import type { BuiltIn } from "./functions.js";

/** Turns `strict` off for a value and for the entries that it writes out, since a missing one is left out. */
function optional(value: Expression): Expression {
  switch (value.kind) {
    case "list":
      return list(value.items.map(optional));
    case "record":
      return record(value.entries.map(([key, entry]) => [key, optional(entry)]));
    case "conditional":
      return conditional(value.test, optional(value.consequent), optional(value.alternate));
    case "logical":
      return logical(value.operator, value.left, optional(value.right));
    case "call":
      if (value.callee === mergeObjects) return call(mergeObjects, value.args.map(optional), value.span);
      return value.callee === required ? (value.args[0] as Expression) : value;
    default:
      return value;
  }
}

export const ATTRIBUTE_FUNCTIONS: BuiltIn[] = [
  {
    names: ["attrs"],
    arity: [1, Infinity],
    lower: (args, span) => call(attributeMarkup, [literal(""), ...args.map(optional)], span),
  },
  {
    names: ["classes"],
    arity: [1, Infinity],
    lower: (args, span) => joinClasses(classParts(optional(list(args)), span), span),
  },
];
