import type { Span } from "../../../diagnostics/problem.js";
import {
  assign,
  binary,
  call,
  effect,
  literal,
  logical,
  read,
  sequence,
  variable,
} from "../../../ir/build.js";
import type { Expression, Label, Statement } from "../../../ir/nodes.js";
import { asInteger, asNumber } from "../coerce.js";
import * as rt from "../runtime.js";
import { type CommandOf, isLValue, type LoopKind, type LoopRange, type Term } from "../syntax.js";
import { asVariable } from "./calls.js";
import { lowerBlock } from "./commands.js";
import { takePrinted, within } from "./flow.js";
import type { Lowering } from "./lowering.js";
import { getLValue, rebindable, referTo, setLValue } from "./lvalues.js";
import { lowerTerm, lowerTest } from "./terms.js";

interface LoopHeader {
  before: Expression[];
  /** The loop goes on while all of these are true. */
  tests: Expression[];
  update?: Expression;
  /** These run at the start of each round. */
  enter?: Expression[];
  after?: Expression[];
}

export const effects = (values: Expression[] = [], span: Span) => values.map((value) => effect(value, span));

export function lowerLoop(lowering: Lowering, command: CommandOf<LoopKind>, header: LoopHeader): Statement[] {
  const { kind, span } = command;
  const printed = takePrinted(lowering, span);
  const label: Label = { name: kind };
  const body = within(lowering, { kind, label }, () =>
    [printed(), effects(header.enter, span), lowerBlock(lowering, command.body, span)].flat(),
  );
  const test = header.tests.reduce((left, right) => logical("&&", left, right));
  return [
    ...effects(header.before, span),
    { kind: "while", label, test, update: header.update, body, span },
    ...effects(header.after, span),
    ...printed(),
  ];
}

/** Gives access to a loop's index, which is the variable that INDEX names or else a temporary one. */
function counter(lowering: Lowering, { index }: LoopRange) {
  const own = variable("index");
  return {
    get: () => (index ? asNumber(getLValue(lowering, index)) : read(own)),
    set: (value: Expression) => (index ? setLValue(lowering, index, value) : assign(own, value)),
  };
}

/** Builds the loop header for FIRST, NEXT, LAST and COUNT. `following` computes the next index. */
function counting(lowering: Lowering, range: LoopRange, following: (index: Expression) => Expression) {
  const { first, next, last, count } = range;
  const index = counter(lowering, range);
  const number = (term: Term) => asNumber(lowerTerm(lowering, term));
  const limit = variable("count");
  const counted = count ? [assign(limit, number(count))] : [];
  const before = [index.set(first ? number(first) : following(literal(0)))];
  const tests = last ? [binary("<=", index.get(), number(last))] : [];
  const updates = [index.set(next ? number(next) : following(index.get()))];
  if (count && (first || next)) {
    tests.push(binary(">=", read(limit), literal(1)));
    updates.push(assign(limit, binary("-", read(limit), literal(1))));
  } else if (count) tests.push(binary("<=", index.get(), read(limit)));
  return { index, counted, before, tests, update: sequence(updates) };
}

const plusOne = (index: Expression) => binary("+", index, literal(1));

export function lowerFor(lowering: Lowering, command: CommandOf<"for">): Statement[] {
  const { counted, before, tests, update } = counting(lowering, command.range, plusOne);
  if (command.test) tests.push(lowerTest(lowering, command.test));
  return lowerLoop(lowering, command, { before: [...counted, ...before], tests, update });
}

/** Starts a loop over `array`. An iterator that cannot be a reference gets a copy of each element. */
export function startArrayLoop(lowering: Lowering, array: Expression, iterator: Term) {
  const loop = variable("loop");
  const element = variable("element");
  const bound = isLValue(iterator) ? rebindable(lowering, iterator) : undefined;
  const started = call(rt.loop, [array, bound ?? assign(element, call(rt.variable, []))]);
  const copies = !bound && isLValue(iterator);
  return {
    loop: read(loop),
    start: assign(loop, started),
    enter: copies ? [setLValue(lowering, iterator, call(rt.get, [read(element)]))] : [],
    end: call(rt.endLoop, [read(loop)]),
  };
}

export function arrayOf(lowering: Lowering, array: Term): Expression {
  if (array.kind === "variable") return referTo(lowering, array, "read");
  if (array.kind !== "named") return asVariable(lowering, array);
  const args = [lowering.locals.frame, literal(lowering.file.inStore), lowerTerm(lowering, array.name)];
  return call(rt.arrayNamed, args, array.span);
}

export function lowerForeach(lowering: Lowering, command: CommandOf<"foreach">): Statement[] {
  const { range } = command;
  const { loop, start, enter, end } = startArrayLoop(
    lowering,
    arrayOf(lowering, command.array),
    command.iterator,
  );
  if (lowering.file.inStore) {
    const depth = lowering.enclosingBlocks.filter(({ kind }) => kind === "foreach").length + 1;
    enter.push(call(rt.set, [lowering.locals.variable("local", `pos${depth}`), call(rt.rounds, [loop])]));
  }
  if (!(range.first || range.next || range.last || range.count)) {
    const reached = variable("index");
    const next = call(rt.next, [loop]);
    if (range.index) enter.push(setLValue(lowering, range.index, read(reached)));
    const tests = [range.index ? assign(reached, next) : next];
    return lowerLoop(lowering, command, { before: [start], tests, enter, after: [end] });
  }
  const following = range.count
    ? plusOne
    : (index: Expression) => call(rt.following, [loop, asInteger(index)]);
  const { index, counted, before, tests, update } = counting(lowering, range, following);
  if (!range.count) {
    tests.push(binary(">=", index.get(), literal(1)), binary("<=", index.get(), call(rt.loopLast, [loop])));
  }
  enter.unshift(call(rt.visit, [loop, asInteger(index.get())]));
  // COUNT is evaluated first, because it is often the call that fills the array.
  return lowerLoop(lowering, command, {
    before: [...counted, start, ...before],
    tests,
    update,
    enter,
    after: [end],
  });
}
