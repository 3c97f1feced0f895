import type { Branch, NodeOf, Statement } from "../ir/nodes.js";
import type { ES } from "./estree.js";
import * as js from "./estree.js";
import { emitExpression } from "./expressions.js";
import { emitInclude, emitSlot } from "./includes.js";
import { emitEach, emitWhile } from "./loops.js";
import type { Routine } from "./routine.js";
import { StatementList } from "./statement-list.js";

/** Engines parse `else if` by recursion, so a longer chain is laid out flat. */
const MAX_ELSE_IFS = 50;

/** Neighbouring text is joined, and goes out in one write with the value after it. */
export function emitBlock(body: Statement[], routine: Routine): ES.Statement[] {
  const list = new StatementList(routine.program.source, routine.program.unprinted);
  let text = "";
  for (const node of body) {
    if (node.kind === "text") {
      text += node.text;
      continue;
    }
    if (node.kind === "output") {
      list.add(routine.mark(node.span));
      list.add(routine.writer.write(text, node));
    } else {
      if (text) list.add(routine.writer.write(text));
      list.add(emitStatement(node, routine));
    }
    text = "";
  }
  if (text) list.add(routine.writer.write(text));
  return list.statements;
}

/** A block that may not run. */
export function emitBranch(body: Statement[], routine: Routine): ES.Statement[] {
  return routine.branch(() => emitBlock(body, routine));
}

type Control = Exclude<Statement, { kind: "text" | "output" }>;

function emitStatement(node: Control, routine: Routine): ES.Statement[] {
  switch (node.kind) {
    case "effect":
      return [...routine.mark(node.span), js.statement(emitExpression(node.value, routine))];
    case "if":
      return emitIf(node, routine);
    case "each":
      return emitEach(node, routine);
    case "while":
      return emitWhile(node, routine);
    case "break":
      return [js.breaks(routine.program.nameOf(node.label))];
    case "continue":
      return [{ type: "ContinueStatement", label: routine.program.nameOf(node.label) }];
    case "return":
      return routine.writer.close();
    case "include":
      return emitInclude(node, routine);
    case "slot":
      return emitSlot(node, routine);
    case "filter":
      return emitFilter(node, routine);
    case "await":
      return emitAwait(node, routine);
  }
}

function emitIf(node: NodeOf<"if">, routine: Routine): ES.Statement[] {
  const start = routine.mark(node.branches[0]?.span ?? node.span);
  const emit = node.branches.length <= MAX_ELSE_IFS ? emitElseIfs : emitLabelledIfs;
  return start.concat(routine.branch(() => emit(node, routine)));
}

function emitTest({ test, span }: Branch, routine: Routine): ES.Expression {
  return js.sequence([...routine.moveTo(span), emitExpression(test, routine)]);
}

function emitElseIfs(node: NodeOf<"if">, routine: Routine): ES.Statement[] {
  const branches = node.branches.map((branch) => ({
    test: emitTest(branch, routine),
    body: emitBranch(branch.body, routine),
  }));
  const otherwise = emitBlock(node.otherwise, routine);
  return branches.reduceRight((rest, { test, body }) => [js.when(test, body, rest)], otherwise);
}

/** Emits one `if` after another in a labelled block, which each of them leaves when it is taken. */
function emitLabelledIfs(node: NodeOf<"if">, routine: Routine): ES.Statement[] {
  const label = routine.program.names.fresh("choice");
  const list = new StatementList(routine.program.source, routine.program.unprinted);
  for (const branch of node.branches) {
    const test = emitTest(branch, routine);
    list.add([js.when(test, [...emitBranch(branch.body, routine), js.breaks(label)])]);
  }
  list.add(emitBlock(node.otherwise, routine));
  return [js.labelled(label, js.block(list.statements))];
}

function emitFilter(node: NodeOf<"filter">, routine: Routine): ES.Statement[] {
  const { body, text, result, span } = node;
  const { program, writer, locals } = routine;
  if (node.piecewise && writer.form === "stream") {
    const escaper = routine.nested("string", [{ kind: "output", value: result, span }], [text]);
    return [
      ...routine.mark(span),
      ...writer.insert(program.runtime("escapeSteps"), [routine.nested("stream", body), escaper]),
    ];
  }
  const start = locals.bind(text, js.literal(""), true);
  routine.writer = writer.into(locals.get(text));
  const rendered = emitBlock(body, routine);
  routine.writer = writer;
  const end = emitBlock([{ kind: "output", value: result, span }], routine);
  return [js.block([start, ...rendered, ...end])];
}

function emitAwait(node: NodeOf<"await">, routine: Routine): ES.Statement[] {
  const { program, locals, writer } = routine;
  const { rejected, span } = node;
  const start = routine.mark(span);
  if (writer.form !== "stream") return [...start, js.statement(program.call("needsStream", [], span))];

  const promise = emitExpression(node.promise, routine);
  const result = js.yields(program.call(rejected ? "settle" : "waitFor", [promise], span));
  if (rejected === undefined) {
    return [...start, js.block([locals.bind(node.value, result), ...emitBlock(node.body, routine)])];
  }
  const outcome = program.helper(node, "outcome");
  const wait = locals.bind(outcome, result);
  const value = js.member(locals.get(outcome), "value");
  const choice = js.when(
    js.member(locals.get(outcome), "failed"),
    [locals.bind(rejected.error, value), ...emitBranch(rejected.body, routine)],
    [locals.bind(node.value, value), ...emitBranch(node.body, routine)],
  );
  return [...start, wait, choice];
}
