// Parsers drop a newline right after `<pre>` or `<textarea>`, so a value that starts with one gets another.

import { assign, binary, call, effect, literal, logical, read, variable } from "../../ir/build.js";
import { raw } from "../../ir/common.js";
import type { NodeOf, Statement, Variable } from "../../ir/nodes.js";
import { isInsertion } from "../../ir/usage.js";
import type { Pending } from "./attribute-value.js";
import { keepFirstNewline, withoutMarkup } from "./escapers.js";
import { isCallOf } from "./output.js";
import type { State } from "./state.js";
import type { States } from "./states.js";

type Output = NodeOf<"output">;

function isFirstLine({ justOpened, mode, conditional }: State): boolean {
  return !!justOpened && (mode === "text" || mode === "rawText") && conditional === undefined;
}

function isNonEmptyText(node: Statement | undefined): boolean {
  return node?.kind === "text" && node.text !== "";
}

/**
 * Keeps a value's first newline. If only the render can tell which value comes first, a generated variable
 * records whether the element is still empty.
 */
export class FirstLine {
  #isEmpty: Variable | undefined;

  /** Returns the output, changed to keep its first newline if it may come first in the element. */
  keep(node: Output, states: States): Output {
    if (!states.some(isFirstLine) || isCallOf(node.value, raw.name)) return node;
    const isText = states.every((state) => state.mode === "rawText");
    const args = [isText ? call(withoutMarkup, [node.value], node.span) : node.value];
    if (!states.every(isFirstLine)) {
      if (!this.#isEmpty) return node;
      args.push(binary("===", read(this.#isEmpty), literal(true)));
    }
    return { ...node, value: call(keepFirstNewline, args, node.span) };
  }

  /** Updates the variable after `node`, which has just been escaped and added to `body`. */
  track(node: Statement, body: Statement[], before: States, after: States, pending: Pending): void {
    const set = (isEmpty: Variable, value: boolean) =>
      body.push(effect(assign(isEmpty, literal(value)), node.span));
    if (isNonEmptyText(node) && after.every(isFirstLine)) {
      const isPlain = isNonEmptyText(pending.at(pending.at(-1)?.kind === "output" ? -2 : -1));
      if (isPlain) return;
      this.#isEmpty ??= variable("isEmpty");
      set(this.#isEmpty, true);
    } else if (this.#isEmpty && before.some(isFirstLine)) {
      const last = body.at(-1);
      if (isNonEmptyText(node) || isInsertion(node)) set(this.#isEmpty, false);
      else if (last?.kind === "output") body.splice(-1, 1, ...withEmptyCheck(last, this.#isEmpty));
    }
  }
}

function withEmptyCheck(node: Output, isEmpty: Variable): Statement[] {
  const printed = variable("printed");
  const staysEmpty = logical("&&", read(isEmpty), binary("===", read(printed), literal("")));
  return [{ ...node, value: assign(printed, node.value) }, effect(assign(isEmpty, staysEmpty), node.span)];
}
