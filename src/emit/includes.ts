import type { NodeOf } from "../ir/nodes.js";
import type { ES } from "./estree.js";
import * as js from "./estree.js";
import { emitExpression } from "./expressions.js";
import { CONTEXT, DEPTH, SLOTS } from "./names.js";
import type { Routine } from "./routine.js";
import { emitBranch } from "./statements.js";

/** The prefix keeps a slot named "constructor" from finding anything but its fill. */
const slotKey = (name: string) => `$${name}`;

export function emitInclude(node: NodeOf<"include">, routine: Routine): ES.Statement[] {
  const { program, locals, writer } = routine;
  const { path, span } = node;
  routine.entry.isNested = true;
  const start = routine.mark(span);

  const render = (file: ES.Expression): ES.Statement[] => {
    const args = [emitExpression(node.data, routine), CONTEXT, program.call("nextDepth", [DEPTH], span)];
    const fills = node.fills.map(({ name, body }) =>
      js.property(slotKey(name), routine.nested(writer.form, body)),
    );
    return writer.insert(program.located(file, span), fills.length > 0 ? [...args, js.object(fills)] : args);
  };
  if (typeof path === "string") return [...start, ...render(program.file(node, writer.form))];

  const name = program.helper(node, "path");
  const file = program.helper(node, "file");
  return [
    ...start,
    js.block([
      locals.bind(name, emitExpression(path.value, routine)),
      locals.bind(file, program.findFile(node, locals.get(name), writer.form)),
      js.when(
        locals.get(file),
        render(locals.get(file)),
        node.otherwise
          ? emitBranch(node.otherwise, routine)
          : [js.statement(program.call("missingFile", [locals.get(name)], span))],
      ),
    ]),
  ];
}

export function emitSlot({ name, otherwise, span }: NodeOf<"slot">, routine: Routine): ES.Statement[] {
  const { program, writer, entry } = routine;
  entry.isNested = true;
  const fill = js.member(SLOTS, slotKey(name));
  const isFilled: ES.Expression = { type: "ChainExpression", expression: { ...fill, optional: true } };
  const filled =
    writer.form === entry.form
      ? writer.insert(program.located(fill, span), [])
      : writer.insert(program.runtime("textOfBytes"), [fill]);
  return [...routine.mark(span), js.when(isFilled, filled, emitBranch(otherwise, routine))];
}
