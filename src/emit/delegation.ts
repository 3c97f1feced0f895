// A module holds each body three times, once for each form. A long body that gains nothing from the tape is
// emitted only as a string, and the other two forms print that string.

import type { Node, Statement } from "../ir/nodes.js";
import { walk } from "../ir/walk.js";
import type { Callable, ES } from "./estree.js";
import * as js from "./estree.js";
import { AT, TAPE } from "./names.js";
import type { Program } from "./program.js";

/** Below this many operations, three copies cost little, and they keep the constants on the tape. */
const MIN_OPERATIONS = 2000;

/** Checks that a body is long, and that its three forms would run the same steps. */
export function canDelegate(body: Statement[]): boolean {
  if (!neverPauses(body)) return false;
  let operations = 0;
  let dependsOnForm = false;
  walk(body, (node) => {
    operations++;
    dependsOnForm ||= isEmittedByForm(node);
  });
  return operations >= MIN_OPERATIONS && !dependsOnForm;
}

/** A stream can pause only in a loop, a wait, or something that it inserts. */
function neverPauses(body: Statement[]): boolean {
  return body.every((node) =>
    node.kind === "if"
      ? neverPauses(node.otherwise) && node.branches.every((branch) => neverPauses(branch.body))
      : node.kind === "text" || node.kind === "output" || node.kind === "effect" || node.kind === "return",
  );
}

/** The kernel does a recorder's work, a stream watches values that may be promises, and a fill has its own form. */
function isEmittedByForm(node: Node): boolean {
  if (node.kind === "call") return node.callee.inStream !== undefined;
  if (node.kind === "output") return node.value.kind === "call" && node.value.callee.recorder !== undefined;
  return node.kind === "member" || node.kind === "host" || node.kind === "slot";
}

/** Emits the bytes and stream forms as calls of the function `string`, which takes `params`. */
export function emitDelegates(
  program: Program,
  string: ES.Identifier,
  params: Callable["params"],
): Record<"bytes" | "stream", Callable> {
  const text = js.call(string, params);
  const recorded = program.call("recordVerbatim", [TAPE, AT, program.constant(""), text]);
  return {
    bytes: { params: [TAPE, AT, ...params], body: js.block([js.returns(recorded)]) },
    stream: { params, body: js.block([js.statement(js.yields(text))]), generator: true },
  };
}
