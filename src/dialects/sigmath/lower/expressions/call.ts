import { componentCalled } from "../../../../diagnostics/catalogue/components.js";
import { forbiddenWhenUntrusted, wrongArgumentCount } from "../../../../diagnostics/catalogue/general.js";
import { unknownSigMathFunction } from "../../../../diagnostics/catalogue/habits.js";
import { lambdaExpected } from "../../../../diagnostics/catalogue/sigmath.js";
import type { Problem } from "../../../../diagnostics/problem.js";
import { host } from "../../../../ir/build.js";
import type * as ir from "../../../../ir/nodes.js";
import type { Expression, ExpressionOf } from "../../ast.js";
import { withoutParentheses } from "../../walk.js";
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
  const hostFunction = hosts.get(name);
  if (hostFunction)
    return host(
      hostFunction,
      args.map((argument) => lowering.expression(argument)),
      span,
    );

  const fail = (problem: Problem) => {
    source.report(span, problem);
    // The arguments may have faults of their own.
    for (const argument of args) if (argument.kind !== "lambda") lowering.expression(argument);
    return lowering.placeholder;
  };
  const row = FUNCTIONS.get(name);
  if (!row && lowering.components.has(name)) return fail(componentCalled(name));
  if (!row) return fail(unknownSigMathFunction(name, [...hosts.keys(), ...FUNCTIONS.keys()]));
  if (row.unsafe && settings.untrusted) return fail(forbiddenWhenUntrusted(`${name}()`));
  const [least, most] = row.arity;
  if (args.length < least || args.length > most)
    return fail(wrongArgumentCount(name, row.arity, args.length));

  if (row.lambda && args[1]) {
    const lambda = withoutParentheses(args[1]);
    if (lambda.kind !== "lambda") return fail(lambdaExpected(name));
    const list = lowering.expression(args[0] as Expression);
    const { as, lower } = row.lambda;
    const scope = variables.withScope([lambda.parameter.name], () => lowering[as](lambda.value));
    return lower(list, { item: scope.variables[0] as ir.Variable, body: scope.body }, span);
  }

  const lowered = args.map((argument, index) =>
    name === "date" && index === 0
      ? lowerDateFormat(argument, lowering)
      : lowering.expression(argument, row.tests && (row.tests(index, args.length) || mayBeMissing)),
  );
  const result = row.lower(lowered, span, variables, source);
  return row.mayLack ? lowering.required(result, span, mayBeMissing, row.mayLack) : result;
}

function lowerDateFormat(format: Expression, lowering: Lowering): ir.Expression {
  checkDateFormats(format, lowering.source);
  const outer = lowering.inDateFormat;
  lowering.inDateFormat = true;
  const lowered = lowering.expression(format);
  lowering.inDateFormat = outer;
  return lowered;
}
