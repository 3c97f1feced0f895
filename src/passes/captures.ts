// A capture is lowered as a fragment, so that it is escaped apart from where it stands. After that it becomes
// a filter, because a filter runs in the function around it and so can wait in a stream.

import { slotInCapture } from "../diagnostics/catalogue/components.js";
import type { Source } from "../diagnostics/source.js";
import { call, literal, read, sequence, variable } from "../ir/build.js";
import { capturedMarkup } from "../ir/common.js";
import type { Node, NodeOf, Statement, Variable } from "../ir/nodes.js";
import { rewrite, walk } from "../ir/walk.js";

/** Returns the block that `node` captures, if it is a capture. Only an `effect` may hold one. */
export function capturedBlock(node: Node): NodeOf<"fragment"> | undefined {
  return node.kind === "call" && node.callee === capturedMarkup
    ? (node.args[0] as NodeOf<"fragment">)
    : undefined;
}

/** In CSV and JSON a capture is plain text, which is escaped as a whole where it is printed. */
export function withPlainCaptures(body: Statement[], source: Source): Statement[] {
  return rewrite(body, {
    expression(node) {
      const block = capturedBlock(node);
      if (!block) return node;
      walk(block.body, (inner) => {
        // A fill is escaped for its place in the whole output, which a capture would take it out of.
        if (inner.kind === "slot") throw source.error(inner.span, slotInCapture());
      });
      return call(capturedMarkup, [{ ...block, markup: false }], node.span);
    },
  });
}

/** Turns the captures of an escaped body into filters. Without `isMarkup`, they give plain strings. */
export function capturesAsFilters(body: Statement[], isMarkup: boolean): Statement[] {
  // The rules run from the leaves up, so the next statement is the one that holds this capture.
  let capture: { body: Statement[]; text: Variable } | undefined;
  return rewrite(body, {
    expression(node) {
      const block = capturedBlock(node);
      if (!block) return node;
      capture = { body: block.body, text: variable("text") };
      return isMarkup ? call(capturedMarkup, [read(capture.text)]) : read(capture.text);
    },
    statement(node) {
      if (!capture || node.kind !== "effect") return node;
      const result = sequence([node.value, literal("")]);
      const filter: Statement = { kind: "filter", ...capture, result, span: node.span };
      capture = undefined;
      return filter;
    },
  });
}
