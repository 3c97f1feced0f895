import type { NodeOf } from "../ir/nodes.js";
import type { ES } from "./estree.js";
import * as js from "./estree.js";
import type { FunctionEmitter } from "./function.js";
import { CONTEXT, DEPTH, SLOTS } from "./names.js";
import { emitBranch } from "./statements.js";

/** The prefix keeps a slot named "constructor" from finding a property of `Object.prototype`. */
const slotKey = (name: string) => `$${name}`;

export function emitInclude(node: NodeOf<"include">, emitter: FunctionEmitter): ES.Statement[] {
  const { program, locals, writer } = emitter;
  const { path, span } = node;
  emitter.fileFunction.takesSlots = true;
  const start = emitter.setPosition(span);

  const render = (file: ES.Expression): ES.Statement[] => {
    const args = [emitter.emit(node.data), CONTEXT, program.call("nextDepth", [DEPTH], span)];
    const fills = node.fills.map(({ name, body }) =>
      js.property(slotKey(name), emitter.nested(writer.form, body)),
    );
    return writer.insert(program.withSpan(file, span), fills.length > 0 ? [...args, js.object(fills)] : args);
  };
  if (typeof path === "string") return [...start, ...render(program.file(node, writer.form))];

  const name = program.temporary(node, "path");
  const file = program.temporary(node, "file");
  return [
    ...start,
    js.block([
      locals.bind(name, emitter.emit(path.value)),
      locals.bind(file, program.findFile(node, locals.get(name), writer.form)),
      js.when(
        locals.get(file),
        render(locals.get(file)),
        node.otherwise
          ? emitBranch(node.otherwise, emitter)
          : [js.statement(program.call("missingFile", [locals.get(name)], span))],
      ),
    ]),
  ];
}

/** A template that lacks the form being written is rendered as a string. */
export function emitRender(node: NodeOf<"render">, emitter: FunctionEmitter): ES.Statement[] {
  const { program, locals, writer } = emitter;
  const { span } = node;
  emitter.fileFunction.takesSlots = true;
  const start = emitter.setPosition(span);
  const template = program.temporary(node, "template");
  const found = locals.bind(template, emitter.emit(node.template));
  const args = [emitter.emit(node.data), CONTEXT, program.call("nextDepth", [DEPTH], span)];
  const callee =
    writer.form === "string"
      ? js.member(locals.get(template), "string")
      : program.call(writer.form === "bytes" ? "bytesOf" : "streamOf", [locals.get(template)]);
  return [...start, js.block([found, ...writer.insert(program.withSpan(callee, span), args)])];
}

/** Emits the fragment in the form being written. The runtime derives the string form from either other. */
export function emitIncludable(node: NodeOf<"fragment">, emitter: FunctionEmitter): ES.Expression {
  const { form } = emitter.writer;
  const render = emitter.nested(form, node.body, node.params, node.locals, [CONTEXT, DEPTH]);
  if (form === "string") return js.object([js.property(form, render)]);
  return emitter.program.call(form === "bytes" ? "includableBytes" : "includableStream", [render]);
}

/** Emits the includer's fill of this name, which may be undefined. */
export function emitFill(name: string, { fileFunction }: FunctionEmitter): ES.Expression {
  fileFunction.takesSlots = true;
  return { type: "ChainExpression", expression: { ...js.member(SLOTS, slotKey(name)), optional: true } };
}

export function emitSlot(
  { name, otherwise, span }: NodeOf<"slot">,
  emitter: FunctionEmitter,
): ES.Statement[] {
  const { program, writer, fileFunction } = emitter;
  const fill = js.member(SLOTS, slotKey(name));
  const isFilled = emitFill(name, emitter);
  const filled =
    writer.form === fileFunction.form
      ? writer.insert(program.withSpan(fill, span), [])
      : writer.insert(program.runtime("textOfBytes"), [fill]);
  return [...emitter.setPosition(span), js.when(isFilled, filled, emitBranch(otherwise, emitter))];
}
