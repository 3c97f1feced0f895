import { copiedReference } from "../../../diagnostics/catalogue/miva.js";
import type { Span } from "../../../diagnostics/problem.js";
import { call, effect, text } from "../../../ir/build.js";
import type { Expression, Statement } from "../../../ir/nodes.js";
import * as rt from "../runtime.js";
import type { Command, CommandOf } from "../syntax.js";
import { captured, jump, leaveIfExited, lowerLoopJump, run, takePrinted } from "./flow.js";
import { lowerFor, lowerForeach, lowerLoop } from "./loops.js";
import type { Lowering } from "./lowering.js";
import { rebindable, referTo, setLValue } from "./lvalues.js";
import { hiddenInput, lowerPrint } from "./print.js";
import { lowerStoreTag } from "./store.js";
import { lowerTerm, lowerTest } from "./terms.js";

export function lowerBlock(lowering: Lowering, commands: Command[], span: Span): Statement[] {
  const { source } = lowering.file;
  const lower = (command: Command) => {
    const statements = lowerCommand(lowering, command);
    // Statements count towards the size limit, because a short tag can become several and they fill memory.
    for (const statement of statements) source.count(statement.span);
    return statements;
  };
  return source.nested(span, () => commands.flatMap(lower));
}

function lowerCommand(lowering: Lowering, command: Command): Statement[] {
  const { file } = lowering;
  const { span } = command;
  switch (command.kind) {
    case "text":
      if (/<|&#?\w+;/.test(command.text)) lowering.markupCount++;
      return [text(command.text, span)];
    case "print":
      return lowerPrint(lowering, command);
    case "hide":
      return command.fields.flatMap((field) => lowerBlock(lowering, hiddenInput(file, field), span));
    case "assign":
      return run(lowering, setLValue(lowering, command.lvalue, lowerTerm(lowering, command.value)), span);
    case "reference":
      return lowerReference(lowering, command);
    case "capture": {
      const lowerBody = () => lowerBlock(lowering, command.body, span);
      return captured(lowering, span, lowerBody, (value) =>
        run(lowering, setLValue(lowering, command.lvalue, value), span),
      );
    }
    case "if":
      return lowerIf(lowering, command);
    case "while":
      return lowerLoop(lowering, command, { before: [], tests: [lowerTest(lowering, command.test)] });
    case "for":
      return lowerFor(lowering, command);
    case "foreach":
      return lowerForeach(lowering, command);
    case "break":
    case "continue":
      return lowerLoopJump(lowering, command);
    case "return": {
      const result = command.value && call(rt.setResult, [file.frame, lowerTerm(lowering, command.value)]);
      // A return outside any function ends the function that included this file.
      const outward = lowering.definition ? [] : [effect(call(rt.returnOutward, [file.frame]), span)];
      return [
        ...(result ? run(lowering, result, span) : []),
        ...outward,
        ...jump(lowering, { kind: "return" }, span),
      ];
    }
    case "exit":
      return [effect(call(rt.exit, [file.frame]), span), ...jump(lowering, { kind: "return" }, span)];
    case "include":
      lowering.markupCount++;
      return [
        { kind: "include", path: command.file, data: lowering.locals.frame, fills: [], span },
        leaveIfExited(lowering, span),
      ];
    default:
      return lowerStoreTag(lowering, command);
  }
}

function lowerIf(lowering: Lowering, { branches, otherwise, span }: CommandOf<"if">): Statement[] {
  const tests = branches.map((branch) => lowerTest(lowering, branch.test));
  const printed = takePrinted(lowering, span);
  const block = (body: Command[]) => printed().concat(lowerBlock(lowering, body, span));
  const lowered = branches.map(({ body, span }, at) => ({
    test: tests[at] as Expression,
    body: block(body),
    span,
  }));
  return [{ kind: "if", branches: lowered, otherwise: block(otherwise), span }];
}

function lowerReference(lowering: Lowering, { lvalue, target, span }: CommandOf<"reference">): Statement[] {
  const referent = referTo(lowering, target, "read");
  const name = rebindable(lowering, lvalue);
  if (name) return run(lowering, call(rt.bind, [name, referent]), span);
  lowering.file.source.warn(span, copiedReference("<MvREFERENCE>"));
  return run(lowering, setLValue(lowering, lvalue, call(rt.get, [referent])), span);
}
