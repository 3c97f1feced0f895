// These tags need a Miva store, so each calls the host function of its name instead.

import { needsStore } from "../../../diagnostics/catalogue/miva.js";
import {
  assign,
  call,
  effect,
  host,
  list,
  literal,
  read,
  record,
  unary,
  variable,
} from "../../../ir/build.js";
import type { Expression, Statement } from "../../../ir/nodes.js";
import * as rt from "../runtime.js";
import type { CommandOf } from "../syntax.js";
import { referenceOrValue } from "./calls.js";
import { lowerBlock } from "./commands.js";
import { captured } from "./flow.js";
import { lowerLoop } from "./loops.js";
import type { Lowering } from "./lowering.js";
import { setLValue } from "./lvalues.js";
import { printValue } from "./print.js";
import { lowerNullable } from "./terms.js";

type StoreCommand = CommandOf<"item" | "fragment" | "do" | "call">;

export function lowerStoreTag(lowering: Lowering, command: StoreCommand): Statement[] {
  const { kind, span } = command;
  const callee = lowering.file.hosts.get(kind);
  if (callee === undefined) {
    const body = kind === "item" ? command.body : [];
    const instead = body.length > 0 ? "only prints its body" : "does nothing";
    lowering.file.source.warn(span, needsStore(`<mvt:${kind}>`, kind, instead));
    return lowerBlock(lowering, body, span);
  }
  const callHost = (...args: Expression[]): Expression => host(callee, args, span);
  // A store renders items and fragments as markup.
  if (kind === "item" || kind === "fragment") lowering.markupCount++;
  switch (kind) {
    case "fragment":
      return printValue(lowering, callHost(literal(command.code)), span);
    case "item": {
      const print = (body: Expression) =>
        printValue(lowering, callHost(literal(command.name), literal(command.param), body), span);
      if (command.body.length === 0) return print(literal(""));
      const lowerBody = () => {
        // The host puts the body into its own markup, so under `escape` the data in it must be escaped first.
        lowering.markupCount++;
        return lowerBlock(lowering, command.body, span);
      };
      return captured(lowering, span, lowerBody, (body) => print(call(rt.text, [body])));
    }
    case "do":
      return lowerDo(lowering, command, callHost);
    case "call": {
      const attributes = command.attributes.map(([name, term]): [string, Expression] => [
        name,
        call(rt.exportValue, [lowerNullable(lowering, term)]),
      ]);
      const response = call(rt.set, [
        lowering.file.variables.variable("system", "callvalue"),
        callHost(record(attributes)),
      ]);
      // The body is a loop of one round, so that its stop and continue tags work.
      const done = variable("done");
      const before = [response, assign(done, literal(false))];
      return lowerLoop(lowering, command, {
        before,
        tests: [unary("!", read(done))],
        update: assign(done, literal(true)),
      });
    }
  }
}

function lowerDo(
  lowering: Lowering,
  command: CommandOf<"do">,
  callHost: (...args: Expression[]) => Expression,
) {
  const [args, sent, returned, result] = [
    variable("args"),
    variable("sent"),
    variable("returned"),
    variable("result"),
  ];
  const file = call(rt.exportValue, [lowerNullable(lowering, command.file)]);
  const steps = [
    assign(args, list(command.call.args.map((term) => referenceOrValue(lowering, term)))),
    assign(sent, call(rt.exportArguments, [read(args)])),
    assign(returned, call(rt.copyArguments, [read(sent)])),
    assign(result, callHost(file, literal(command.call.name), read(returned))),
    call(rt.importArguments, [read(args), read(sent), read(returned)]),
    ...(command.lvalue ? [setLValue(lowering, command.lvalue, read(result))] : []),
  ];
  return steps.map((step) => effect(step, command.span));
}
