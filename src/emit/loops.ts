import type { NodeOf } from "../ir/nodes.js";
import type { ES } from "./estree.js";
import * as js from "./estree.js";
import { emitExpression, fieldsVariable } from "./expressions.js";
import type { Routine } from "./routine.js";
import { emitBlock, emitBranch } from "./statements.js";

type Each = NodeOf<"each">;

export function emitEach(node: Each, routine: Routine): ES.Statement[] {
  const { program, locals, writer } = routine;
  const { item, key, span } = node;
  const streams = writer.form === "stream";
  const before = routine.mark(span);
  const helper = (name: string, value: ES.Expression, changes?: boolean) => {
    const variable = program.helper(node, name);
    before.push(locals.bind(variable, value, changes));
    return locals.get(variable);
  };

  let items = emitExpression(node.items, routine);
  const round: ES.Statement[] = [];
  if (key) {
    items = helper("items", items);
    const keys = helper("keys", program.call("keysOf", [items], span));
    const index = js.increment(helper("index", js.literal(0), true));
    round.push(locals.bind(key, js.conditional(keys, js.member(keys, index), index)));
  }
  const empty = node.otherwise.length > 0 ? helper("empty", js.literal(true), true) : undefined;
  if (empty) round.push(js.set(empty, js.literal(false)));

  const left = locals.target(item, streams);
  const usage = program.usages.get(item);
  if (usage?.confined && usage.writes === 1 && usage.fieldReads > 1) {
    round.push(locals.bind(fieldsVariable(item, program), program.call("fields", [locals.get(item)])));
  }
  // Going back to the loop's place makes it the one to blame if the iterator fails.
  const body = routine.loop(() => [...emitBlock(node.body, routine), ...routine.mark(span)]);
  const loop: ES.Statement = {
    type: "ForOfStatement",
    await: false,
    left,
    right: program.call(streams ? "streamItemsOf" : "itemsOf", [items], span),
    body: js.block([...(streams ? waitForItem(node, routine) : []), ...writer.pace(), ...round, ...body]),
  };
  const after = empty ? [js.when(empty, emitBranch(node.otherwise, routine))] : [];
  return [...before, js.labelled(node.label && program.nameOf(node.label), loop), ...after];
}

/** An async iterable hands out a stand-in for each item. */
function waitForItem(node: Each, { program, locals }: Routine): ES.Statement[] {
  const item = locals.get(node.item);
  const next = program.helper(node, "next");
  return [
    js.when(js.binary("instanceof", item, program.runtime("Pending")), [
      locals.bind(next, js.yields(js.call(js.member(item, "next"), []))),
      js.when(js.member(locals.get(next), "done"), [js.breaks()]),
      js.set(item, js.member(locals.get(next), "value")),
    ]),
  ];
}

export function emitWhile(node: NodeOf<"while">, routine: Routine): ES.Statement[] {
  const { label, span } = node;
  const header = (value: typeof node.test) =>
    routine.loop(() => js.sequence([...routine.moveTo(span), emitExpression(value, routine)]));
  const test = header(node.test);
  const update = node.update && header(node.update);
  const body = js.block([...routine.writer.pace(), ...routine.loop(() => emitBlock(node.body, routine))]);
  const loop: ES.Statement = update
    ? { type: "ForStatement", test, update, body }
    : { type: "WhileStatement", test, body };
  return [js.labelled(label && routine.program.nameOf(label), loop)];
}
