import type { Branch, NodeOf, Statement } from "../ir/nodes.js";
import type { ES } from "./estree.js";
import * as js from "./estree.js";
import { bindFields } from "./expressions.js";
import type { FunctionEmitter } from "./function.js";
import { emitInclude, emitRender, emitSlot } from "./includes.js";
import { emitEach, emitWhile } from "./loops.js";
import { StatementList } from "./statement-list.js";

/** Engines parse `else if` by recursion, so a longer chain is laid out flat. */
const MAX_ELSE_IFS = 50;

/** Emits a block. Neighbouring texts are joined, and are written together with the value after them. */
export function emitBlock(body: Statement[], emitter: FunctionEmitter): ES.Statement[] {
  const list = new StatementList(emitter.program.source, emitter.program.unprinted);
  let text = "";
  for (const node of body) {
    if (node.kind === "text") {
      text += node.text;
      continue;
    }
    if (node.kind === "output") {
      list.add(emitter.setPosition(node.span));
      list.add(emitter.writer.write(text, node));
    } else {
      if (text) list.add(emitter.writer.write(text));
      list.add(emitStatement(node, emitter));
    }
    text = "";
  }
  if (text) list.add(emitter.writer.write(text));
  return list.statements;
}

/** Emits a block that may not run. */
export function emitBranch(body: Statement[], emitter: FunctionEmitter): ES.Statement[] {
  return emitter.branch(() => emitBlock(body, emitter));
}

type Control = Exclude<Statement, { kind: "text" | "output" }>;

function emitStatement(node: Control, emitter: FunctionEmitter): ES.Statement[] {
  switch (node.kind) {
    case "effect":
      return emitEffect(node, emitter);
    case "if":
      return emitIf(node, emitter);
    case "each":
      return emitEach(node, emitter);
    case "while":
      return emitWhile(node, emitter);
    case "break":
      return [js.breaks(emitter.program.nameOf(node.label))];
    case "continue":
      return [{ type: "ContinueStatement", label: emitter.program.nameOf(node.label) }];
    case "return":
      return emitter.writer.close();
    case "include":
      return emitInclude(node, emitter);
    case "render":
      return emitRender(node, emitter);
    case "slot":
      return emitSlot(node, emitter);
    case "filter":
      return emitFilter(node, emitter);
    case "await":
      return emitAwait(node, emitter);
  }
}

function emitEffect({ value, span }: NodeOf<"effect">, emitter: FunctionEmitter): ES.Statement[] {
  const statements = [...emitter.setPosition(span), js.statement(emitter.emit(value))];
  const setsTemporary = value.kind === "assign" && value.variable.isTemporary;
  return setsTemporary ? statements.concat(bindFields(value.variable, emitter)) : statements;
}

function emitIf(node: NodeOf<"if">, emitter: FunctionEmitter): ES.Statement[] {
  const start = emitter.setPosition(node.branches[0]?.span ?? node.span);
  const emit = node.branches.length <= MAX_ELSE_IFS ? emitElseIfs : emitLabelledIfs;
  return start.concat(emitter.branch(() => emit(node, emitter)));
}

function emitTest({ test, span }: Branch, emitter: FunctionEmitter): ES.Expression {
  return js.sequence([...emitter.positionUpdate(span), emitter.emit(test)]);
}

function emitElseIfs(node: NodeOf<"if">, emitter: FunctionEmitter): ES.Statement[] {
  const branches = node.branches.map((branch) => ({
    test: emitTest(branch, emitter),
    body: emitBranch(branch.body, emitter),
  }));
  const otherwise = emitBlock(node.otherwise, emitter);
  return branches.reduceRight((rest, { test, body }) => [js.when(test, body, rest)], otherwise);
}

/** Emits one `if` after another in a labelled block, which each of them leaves when it is taken. */
function emitLabelledIfs(node: NodeOf<"if">, emitter: FunctionEmitter): ES.Statement[] {
  const label = emitter.program.names.fresh("choice");
  const list = new StatementList(emitter.program.source, emitter.program.unprinted);
  for (const branch of node.branches) {
    const test = emitTest(branch, emitter);
    list.add([js.when(test, [...emitBranch(branch.body, emitter), js.breaks(label)])]);
  }
  list.add(emitBlock(node.otherwise, emitter));
  return [js.labelled(label, js.block(list.statements))];
}

function emitFilter(node: NodeOf<"filter">, emitter: FunctionEmitter): ES.Statement[] {
  const { body, text, result, span } = node;
  const { program, writer, locals } = emitter;
  if (node.piecewise && writer.form === "stream") {
    const escaper = emitter.nested("string", [{ kind: "output", value: result, span }], [text]);
    return [
      ...emitter.setPosition(span),
      ...writer.insert(program.runtime("escapeSteps"), [emitter.nested("stream", body), escaper]),
    ];
  }
  const start = locals.bind(text, js.literal(""), true);
  emitter.writer = writer.into(locals.get(text));
  const rendered = emitBlock(body, emitter);
  emitter.writer = writer;
  const end = emitBlock([{ kind: "output", value: result, span }], emitter);
  return [js.block([start, ...rendered, ...end])];
}

function emitAwait(node: NodeOf<"await">, emitter: FunctionEmitter): ES.Statement[] {
  const { program, locals, writer } = emitter;
  const { rejected, span } = node;
  const start = emitter.setPosition(span);
  if (writer.form !== "stream") return [...start, js.statement(program.call("needsStream", [], span))];

  const promise = emitter.emit(node.promise);
  const result = js.yields(program.call(rejected ? "settle" : "waitFor", [promise], span));
  if (rejected === undefined) {
    return [...start, js.block([locals.bind(node.value, result), ...emitBlock(node.body, emitter)])];
  }
  const outcome = program.temporary(node, "outcome");
  const wait = locals.bind(outcome, result);
  const value = js.member(locals.get(outcome), "value");
  const choice = js.when(
    js.member(locals.get(outcome), "failed"),
    [locals.bind(rejected.error, value), ...emitBranch(rejected.body, emitter)],
    [locals.bind(node.value, value), ...emitBranch(node.body, emitter)],
  );
  return [...start, wait, choice];
}
