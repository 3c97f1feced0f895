// These functions lower jumps out of loops, functions and the page, and write out what functions print.

import { misplaced } from "../../../diagnostics/catalogue/general.js";
import type { Span } from "../../../diagnostics/problem.js";
import {
  assign,
  binary,
  call,
  capture,
  effect,
  literal,
  output,
  read,
  variable,
  when,
} from "../../../ir/build.js";
import { markup, usuallyEmpty } from "../../../ir/common.js";
import type { Expression, Label, Statement, Variable } from "../../../ir/nodes.js";
import * as rt from "../runtime.js";
import type { CommandOf, LoopKind } from "../syntax.js";
import type { Lowering } from "./lowering.js";

type Jump = { kind: "return" } | { kind: "break" | "continue"; label: Label };

export type EnclosingBlock =
  | { kind: LoopKind; label: Label }
  /**
   * A capture compiles to a function, which no jump can leave. So a jump stores its number in `leaving` and
   * returns, and the code after the capture makes the jump.
   */
  | { kind: "capture"; leaving: Variable; jumps: Jump[] };

const labelOf = (jump: Jump) => ("label" in jump ? jump.label : undefined);

export function jump(lowering: Lowering, target: Jump, span: Span): Statement[] {
  const first = lowering.enclosingBlocks.findLast(
    (outer) => outer.kind === "capture" || outer.label === labelOf(target),
  );
  if (first?.kind !== "capture") return [{ ...target, span }];
  const known = first.jumps.findIndex(
    (other) => other.kind === target.kind && labelOf(other) === labelOf(target),
  );
  const number = known < 0 ? first.jumps.push(target) : known + 1;
  return [effect(assign(first.leaving, literal(number)), span), { kind: "return", span }];
}

export function lowerLoopJump(
  lowering: Lowering,
  { kind, loop, tag, span }: CommandOf<"break" | "continue">,
) {
  const target = lowering.enclosingBlocks.findLast((outer) => outer.kind === loop);
  if (target && target.kind !== "capture") return jump(lowering, { kind, label: target.label }, span);
  throw lowering.file.source.error(
    span,
    misplaced(tag, `inside ${tag.replace(/(?:stop|continue)>$/i, ">")}`),
  );
}

export function within<Result>(lowering: Lowering, block: EnclosingBlock, lower: () => Result): Result {
  lowering.enclosingBlocks.push(block);
  const result = lower();
  lowering.enclosingBlocks.pop();
  return result;
}

/** Captures the text that a body prints, and passes it to `use`. */
export function captured(
  lowering: Lowering,
  span: Span,
  lowerBody: () => Statement[],
  use: (text: Expression) => Statement[],
): Statement[] {
  const leaving = variable("leaving");
  const jumps: Jump[] = [];
  const { markupCount } = lowering;
  const body = within(lowering, { kind: "capture", leaving, jumps }, lowerBody);
  // Text without markup stays a plain value, so it is escaped for the context in which it is printed.
  const isMarkup = lowering.file.settings.escaped && lowering.markupCount > markupCount;
  const text = capture(body, isMarkup);
  const statements = use(isMarkup ? call(markup, [text]) : text);
  if (jumps.length === 0) return statements;
  const branches = jumps.map((target, at) => ({
    test: binary("===", read(leaving), literal(at + 1)),
    body: jump(lowering, target, span),
    span,
  }));
  return [
    effect(assign(leaving, literal(0)), span),
    ...statements,
    { kind: "if", branches, otherwise: [], span },
  ];
}

export function leaveIfExited(lowering: Lowering, span: Span): Statement {
  return when(call(rt.exited, [lowering.file.frame]), jump(lowering, { kind: "return" }, span), [], span);
}

/**
 * Returns a builder of the statements that write out what was printed by the expressions lowered since the
 * last call. They are needed because a function prints in the middle of an expression, where no output can be
 * written.
 */
export function takePrinted(lowering: Lowering, span: Span): () => Statement[] {
  if (!lowering.mayHavePrinted) return () => [];
  lowering.mayHavePrinted = false;
  lowering.markupCount++;
  const { file } = lowering;
  return () => {
    const text = read(lowering.printed);
    const print = output(file.settings.escaped ? call(usuallyEmpty, [call(markup, [text])]) : text, span);
    return [
      when(assign(lowering.printed, call(rt.printed, [file.frame])), [print], [], span),
      leaveIfExited(lowering, span),
    ];
  };
}

/** Evaluates an expression for its effect, and writes out what its calls printed. */
export function run(lowering: Lowering, value: Expression, span: Span): Statement[] {
  return [effect(value, span), ...takePrinted(lowering, span)()];
}
