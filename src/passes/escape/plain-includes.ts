import { call, read, variable } from "../../ir/build.js";
import type { NodeOf, Statement } from "../../ir/nodes.js";
import { rewrite } from "../../ir/walk.js";
import { ESCAPERS } from "./escapers.js";

/** Escapes what an included plain-text, CSV or JSON file renders, because it is a value to the markup around it. */
export function escapePlainIncludes(
  body: Statement[],
  mode: "html" | "xml",
  isPlain: (include: NodeOf<"include">) => boolean,
): Statement[] {
  const escapers = mode === "xml" ? ESCAPERS.xmlText : ESCAPERS.text;
  return rewrite(body, {
    statement(node) {
      if (node.kind !== "include" || !isPlain(node)) return node;
      const text = variable("text");
      const result = escapers.reduce((value, escaper) => call(escaper, [value], node.span), read(text));
      return { kind: "filter", body: [node], text, result, piecewise: true, span: node.span };
    },
  });
}
