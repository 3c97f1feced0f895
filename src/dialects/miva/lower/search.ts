import { assign, call, capture, effect, read, sequence, variable, when } from "../../../ir/build.js";
import type { Expression, Statement } from "../../../ir/nodes.js";
import { asInteger } from "../coerce.js";
import * as rt from "../runtime.js";
import type { Term, TermOf } from "../syntax.js";
import { asVariable } from "./calls.js";
import { arrayOf, effects, startArrayLoop } from "./loops.js";
import type { Lowering } from "./lowering.js";
import { lowerTerm, lowerTest } from "./terms.js";

/**
 * Lowers `miva_array_search(array, offset, element, 'condition')`, and `miva_array_filter`, which has a fifth
 * argument.
 */
export function lowerSearch(lowering: Lowering, { args, span }: TermOf<"call">, condition: Term): Expression {
  const [array, offset, element, , output] = args as [Term, Term, Term, Term, Term?];
  lowering.effectCount++;
  const { loop, start, enter, end } = startArrayLoop(lowering, arrayOf(lowering, array), element);
  const index = variable("index");
  const matches = variable("matches");
  const label = { name: "search" };
  const before = [start, call(rt.skipTo, [loop, asInteger(lowerTerm(lowering, offset))])];
  const found: Statement = output
    ? effect(call(rt.insert, [read(matches), call(rt.current, [loop])]), span)
    : { kind: "break", label, span };
  const body = [...effects(enter, span), when(lowerTest(lowering, condition), [found], [], span)];
  const search = capture(
    [{ kind: "while", label, test: assign(index, call(rt.next, [loop])), body, span }],
    false,
  );
  if (!output) return sequence([...before, search, end, read(index)]);
  const collected = () => call(rt.get, [read(matches)]);
  return sequence([
    ...before,
    assign(matches, call(rt.variable, [])),
    search,
    end,
    call(rt.set, [asVariable(lowering, output), collected()]),
    call(rt.count, [collected()]),
  ]);
}
