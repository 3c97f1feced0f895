import {
  forbiddenWhenUntrusted,
  unknownFunction,
  wrongArgumentCount,
} from "../../../../diagnostics/catalogue/general.js";
import type { Problem } from "../../../../diagnostics/problem.js";
import { host } from "../../../../ir/build.js";
import type * as ir from "../../../../ir/nodes.js";
import type { Expression, ExpressionOf } from "../../ast.js";
import { FUNCTIONS } from "../functions.js";
import { checkDateFormats } from "../habits.js";
import type { Lowering } from "../lowering.js";

export function lowerCall(
  { callee, args }: ExpressionOf<"call">,
  lowering: Lowering,
  mayBeMissing: boolean,
): ir.Expression {
  const { name, span } = callee;
  const { source, settings, hosts, variables } = lowering;
  const lowerArguments = () => args.map((argument) => lowering.expression(argument));
  const hostFunction = hosts.get(name);
  if (hostFunction) return host(hostFunction, lowerArguments(), span);

  const fail = (problem: Problem) => {
    source.report(span, problem);
    // The arguments may have faults of their own.
    lowerArguments();
    return lowering.placeholder;
  };
  const row = FUNCTIONS.get(name);
  if (!row) return fail(unknownFunction(name, [...hosts.keys(), ...FUNCTIONS.keys()]));
  if (row.unsafe && settings.untrusted) return fail(forbiddenWhenUntrusted(`${name}()`));
  const [least, most] = row.arity;
  if (args.length < least || args.length > most)
    return fail(wrongArgumentCount(name, row.arity, args.length));

  const lowered = args.map((argument, index) =>
    name === "date" && index === 0
      ? lowerDateFormat(argument, lowering)
      : lowering.expression(argument, row.takesCondition && (index === 0 || mayBeMissing)),
  );
  const result = row.lower(lowered, span, variables, source);
  return name === "fetchvar" ? lowering.required(result, span, mayBeMissing, "the fetched variable") : result;
}

function lowerDateFormat(format: Expression, lowering: Lowering): ir.Expression {
  checkDateFormats(format, lowering.source);
  const outer = lowering.inDateFormat;
  lowering.inDateFormat = true;
  const lowered = lowering.expression(format);
  lowering.inDateFormat = outer;
  return lowered;
}
