import { assign, call, data, effect, fragment, literal, read, variable } from "../../../ir/build.js";
import type { Expression } from "../../../ir/nodes.js";
import type { Parsed } from "../../dialect.js";
import * as rt from "../runtime.js";
import type { Definition } from "../syntax.js";
import { lowerBlock } from "./commands.js";
import type { FileState } from "./file-state.js";
import { Lowering } from "./lowering.js";

export function lowerDocument(file: FileState): Parsed {
  const start = { start: 0, end: 0 };
  const body = lowerBlock(new Lowering(file), file.document.body, start);
  // Functions come first, so that a call may stand above the definition.
  const definitions = Array.from(file.functions, ([key, { definition, holder }]) => {
    const defined = assign(holder, lowerFunction(file, definition));
    return effect(call(rt.define, [file.frame, literal(key), defined]), definition.span);
  });
  const prologue = file.variables.prologue(call(file.inStore ? rt.storeFrame : rt.frame, [data]));
  return {
    body: [prologue.map((step) => effect(step, start)), definitions, body].flat(),
    inputs: [...file.inputs.values()].filter((name) => name !== undefined),
  };
}

function lowerFunction(file: FileState, definition: Definition): Expression {
  const { span } = definition;
  const lowering = new Lowering(file, definition);
  const parameters = definition.parameters.map(({ name, byReference }) => {
    const argument = variable(name);
    const received = [lowering.locals.variable("local", name), read(argument), literal(byReference)];
    return { argument, receive: call(rt.parameter, received) };
  });
  const body = lowerBlock(lowering, definition.body, span);
  const prologue = [
    ...lowering.locals.prologue(call(rt.callFrame, [file.frame])),
    ...parameters.map(({ receive }) => receive),
  ];
  const params = parameters.map(({ argument }) => argument);
  return fragment(params, prologue.map((step) => effect(step, span)).concat(body), true);
}
