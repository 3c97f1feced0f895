import type { NodeOf } from "../ir/nodes.js";
import type { ES } from "./estree.js";
import * as js from "./estree.js";
import { bindFields } from "./expressions.js";
import type { FunctionEmitter } from "./function.js";
import { emitBlock, emitBranch } from "./statements.js";

type Each = NodeOf<"each">;

export function emitEach(node: Each, emitter: FunctionEmitter): ES.Statement[] {
  const { program, locals, writer } = emitter;
  const { item, key, span } = node;
  const streams = writer.form === "stream";
  const before = emitter.setPosition(span);
  const temporary = (name: string, value: ES.Expression, changes?: boolean) => {
    const variable = program.temporary(node, name);
    before.push(locals.bind(variable, value, changes));
    return locals.get(variable);
  };

  let items = emitter.emit(node.items);
  const iteration: ES.Statement[] = [];
  if (key) {
    items = temporary("items", items);
    const keys = temporary("keys", program.call("keysOf", [items], span));
    const index = js.increment(temporary("index", js.literal(0), true));
    iteration.push(locals.bind(key, js.conditional(keys, js.member(keys, index), index)));
  }
  const empty = node.otherwise.length > 0 ? temporary("empty", js.literal(true), true) : undefined;
  if (empty) iteration.push(js.set(empty, js.literal(false)));

  const left = locals.target(item, streams);
  iteration.push(...bindFields(item, emitter));
  // The position returns to the loop after each iteration, so that a failing iterator is reported there.
  const body = emitter.loop(() => [...emitBlock(node.body, emitter), ...emitter.setPosition(span)]);
  const loop: ES.Statement = {
    type: "ForOfStatement",
    await: false,
    left,
    right: program.call(streams ? "streamItemsOf" : "itemsOf", [items], span),
    body: js.block([
      ...(streams ? waitForItem(node, emitter) : []),
      ...writer.pausePoint(),
      ...iteration,
      ...body,
    ]),
  };
  const after = empty ? [js.when(empty, emitBranch(node.otherwise, emitter))] : [];
  return [...before, js.labelled(node.label && program.nameOf(node.label), loop), ...after];
}

/** Emits a loop in a function that is called at once, because JavaScript has no loop that is an expression. */
export function emitComprehension(node: NodeOf<"comprehension">, emitter: FunctionEmitter): ES.Expression {
  const { program, locals } = emitter;
  const results = program.temporary(node, "results");
  const start = locals.bind(results, js.array([]));
  const right = emitter.emit(node.items);
  const left = locals.target(node.item, false);
  const fields = bindFields(node.item, emitter);
  const test = node.test && emitter.emit(node.test);
  const value = emitter.emit(node.value);
  const push = js.statement(js.call(js.member(locals.get(results), "push"), [value]));
  const iteration = js.block([...fields, test ? js.when(test, [push]) : push]);
  const loop: ES.Statement = { type: "ForOfStatement", await: false, left, right, body: iteration };
  const generator = emitter.writer.form === "stream";
  const body = js.block([start, loop, js.returns(locals.get(results))]);
  const call = js.call(js.closure({ params: [], body, generator }), []);
  return generator ? js.yields(call, true) : call;
}

/** An async iterable gives a `Pending` in place of each item, and the stream then waits for the real one. */
function waitForItem(node: Each, { program, locals }: FunctionEmitter): ES.Statement[] {
  const item = locals.get(node.item);
  const next = program.temporary(node, "next");
  return [
    js.when(js.binary("instanceof", item, program.runtime("Pending")), [
      locals.bind(next, js.yields(js.call(js.member(item, "next"), []))),
      js.when(js.member(locals.get(next), "done"), [js.breaks()]),
      js.set(item, js.member(locals.get(next), "value")),
    ]),
  ];
}

export function emitWhile(node: NodeOf<"while">, emitter: FunctionEmitter): ES.Statement[] {
  const { label, span } = node;
  const header = (value: typeof node.test) =>
    emitter.loop(() => js.sequence([...emitter.positionUpdate(span), emitter.emit(value)]));
  const test = header(node.test);
  const update = node.update && header(node.update);
  const body = js.block([
    ...emitter.writer.pausePoint(),
    ...emitter.loop(() => emitBlock(node.body, emitter)),
  ]);
  const loop: ES.Statement = update
    ? { type: "ForStatement", test, update, body }
    : { type: "WhileStatement", test, body };
  return [js.labelled(label && emitter.program.nameOf(label), loop)];
}
