import type { Expression, NodeOf, Variable } from "../ir/nodes.js";
import { fieldName } from "../ir/usage.js";
import type { ES } from "./estree.js";
import * as js from "./estree.js";
import type { FunctionEmitter } from "./function.js";
import { emitFill, emitIncludable } from "./includes.js";
import { emitComprehension } from "./loops.js";
import { CONTEXT, DATA, DEPTH, FIELDS } from "./names.js";
import type { Program } from "./program.js";

export function emitExpression(node: Expression, emitter: FunctionEmitter): ES.Expression {
  const { program, locals, emit } = emitter;
  program.unprinted.nodes++;
  switch (node.kind) {
    case "literal":
      return program.literal(node.value);
    case "read":
      return program.withSpan(locals.get(node.variable), node.span);
    case "call":
      if (node.callee.inStream && emitter.writer.form === "stream")
        return js.yields(program.call(node.callee.inStream, node.args.map(emit), node.span), true);
      return program.call(
        (emitter.isInLoop && node.callee.inLoop) || node.callee.name,
        node.args.map(emit),
        node.span,
      );
    case "assign":
      return js.assign(locals.get(node.variable), emit(node.value));
    case "data":
      return DATA;
    case "context":
      return CONTEXT;
    case "depth":
      emitter.fileFunction.takesSlots = true;
      return DEPTH;
    case "filled":
      return js.binary("!==", emitFill(node.name, emitter), js.literal(undefined));
    case "member": {
      const value = emitMember(node, emitter);
      // The value may be a promise that rejects while the stream waits for another one.
      return emitter.fileFunction.form === "stream" ? program.call("adoptPromise", [value]) : value;
    }
    case "property":
      return program.withSpan(js.member(emit(node.object), node.name), node.span);
    case "list":
      return js.array(node.items.map(emit));
    case "comprehension":
      return emitComprehension(node, emitter);
    case "record":
      return emitRecord(node, emitter);
    case "host": {
      const receiver = node.receiver ? [emit(node.receiver)] : [];
      const args = node.args.map((argument) => (node.spread ? js.spread(emit(argument)) : emit(argument)));
      const host = program.host(node.callee, node.span);
      const callee = program.withSpan(node.receiver ? js.member(host, "call") : host, node.span);
      return program.call("adoptPromise", [js.call(callee, [...receiver, ...args])]);
    }
    case "unary":
      return js.unary(node.operator, emit(node.operand));
    case "binary":
      return js.binary(node.operator, emit(node.left), emit(node.right));
    case "logical":
      return js.logical(node.operator, emit(node.left), emit(node.right));
    case "conditional":
      return js.conditional(emit(node.test), emit(node.consequent), emit(node.alternate));
    case "sequence":
      return js.sequence(node.steps.map(emit));
    case "concat":
      return js.sum(node.parts.map(emit));
    case "once":
      return program.cached(node, emit(node.value));
    case "fragment":
      return node.includable
        ? emitIncludable(node, emitter)
        : emitter.nested("string", node.body, node.params, node.locals);
  }
}

/** Computes `fields(variable)` once, if a loop's item or a temporary has several of its fields read. */
export function bindFields(variable: Variable, { program, locals }: FunctionEmitter): ES.Statement[] {
  const usage = program.usages.get(variable);
  const isFixed = variable.isTemporary || (usage?.isBlockScoped && usage.writes === 1);
  return isFixed && usage && usage.fieldReads > 1
    ? [locals.bind(fieldsVariable(variable, program), program.call("fields", [locals.get(variable)]))]
    : [];
}

function fieldsVariable(variable: Variable, program: Program): Variable {
  return program.temporary(variable, `$${variable.name}`);
}

function emitRecord({ entries }: NodeOf<"record">, { emit }: FunctionEmitter): ES.Expression {
  return js.object(entries.map(([key, value]) => js.property(key, emit(value))));
}

function emitMember(node: NodeOf<"member">, emitter: FunctionEmitter): ES.Expression {
  const { program, locals, fileFunction } = emitter;
  const { object, key, span } = node;
  const name = fieldName(node);
  if (name === undefined) {
    return program.call("member", [emitter.emit(object), emitter.emit(key)], span);
  }
  if (object.kind === "data") {
    fileFunction.readsFields = true;
    return program.withSpan(js.member(FIELDS, name), span);
  }
  const known = object.kind === "read" ? locals.find(fieldsVariable(object.variable, program)) : undefined;
  return program.withSpan(js.member(known ?? program.call("fields", [emitter.emit(object)]), name), span);
}
