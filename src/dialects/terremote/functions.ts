import * as ir from "../../ir/build.js";
import type { RuntimeFunction } from "../../ir/functions.js";
import type { Expression, Statement } from "../../ir/nodes.js";
import { type FunctionRow, functionTable } from "../shared/function-table.js";
import { lowerComparison } from "./comparison.js";
import type { Lowering } from "./lower.js";
import { lowerMath } from "./math.js";
import type { Call, Part } from "./parse.js";
import * as runtime from "./runtime.js";

export interface BuiltIn extends FunctionRow {
  value(lowering: Lowering, call: Call): Expression;
  /**
   * A function that returns an argument prints it with this, so that the argument's own text stays markup.
   */
  print?(lowering: Lowering, call: Call): Statement[];
}

function ofText(names: string[], callee: RuntimeFunction): BuiltIn {
  return {
    names,
    arity: [1, 1],
    value: (lowering, { args, span }) => ir.call(callee, [lowering.text(args.flat())], span),
  };
}

function test(lowering: Lowering, condition: Part[]): Expression {
  const text = lowering.text(condition);
  const spellsBoolean = text.kind === "call" && text.callee === runtime.boolean;
  return spellsBoolean ? (text.args[0] as Expression) : ir.call(runtime.isTrue, [text]);
}

export const FUNCTIONS = functionTable<BuiltIn>([
  { names: ["math", "m"], arity: [1, 1], value: lowerMath },
  {
    names: ["string", "s"],
    arity: [1, 1],
    value: (lowering, { args: [parts = []] }) =>
      lowering.within("string", () => lowerComparison(lowering, parts) ?? lowering.text(parts)),
    print: (lowering, { args: [parts = []], span }) =>
      lowering.within("string", () => {
        const comparison = lowerComparison(lowering, parts);
        return comparison ? [ir.output(comparison, span)] : lowering.print(parts);
      }),
  },
  {
    names: ["if"],
    arity: [2, 3],
    value: (lowering, { args: [condition = [], yes = [], no = []] }) =>
      ir.conditional(test(lowering, condition), lowering.text(yes), lowering.text(no)),
    print: (lowering, { args: [condition = [], yes = [], no = []], span }) => [
      ir.when(test(lowering, condition), lowering.print(yes), lowering.print(no), span),
    ],
  },
  {
    names: ["exists"],
    arity: [1, 1],
    value(lowering, { args: [name = []], span }) {
      const value = ir.logical("??", lowering.lookup(name, span), ir.literal(null));
      return ir.call(runtime.boolean, [ir.binary("!==", value, ir.literal(null))], span);
    },
  },
  ofText(["tolowercase", "tlc"], runtime.lower),
  ofText(["touppercase", "tuc"], runtime.upper),
  ofText(["base64enc"], runtime.encode),
  ofText(["base64dec"], runtime.decode),
]);
