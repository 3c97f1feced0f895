import { forbiddenWhenUntrusted, unknownFunction } from "../../diagnostics/catalogue/general.js";
import type { Source } from "../../diagnostics/source.js";
import { call, host, list, literal, member, unary } from "../../ir/build.js";
import { required } from "../../ir/common.js";
import type { Expression } from "../../ir/nodes.js";
import type { Settings } from "../dialect.js";
import { checkArity } from "../shared/function-table.js";
import type { Operator, Term, TermOf } from "./ast.js";
import { asCondition, longLiteral, narrowed } from "./conversions.js";
import { FUNCTIONS } from "./functions.js";
import { checkBackslashes, checkDateFormats, checkLogic } from "./habits.js";
import { negate, OPERATORS } from "./operators.js";
import type { Variables } from "./variables.js";

export interface Scope {
  source: Source;
  /** Its hosts include what the template imports. */
  settings: Settings;
  variables: Variables;
  /** There, a backslash makes a letter literal. */
  inDateFormat?: boolean;
}

const isLogical = (operator: Operator) => operator === "&&" || operator === "||";

/** `mayBeMissing` lifts `strict`: for a condition, or the left of `??`. */
export function lowerTerm(term: Term, scope: Scope, mayBeMissing = false): Expression {
  const present = (value: Expression, name = scope.source.text.slice(term.span.start, term.span.end)) =>
    scope.settings.strict && !mayBeMissing
      ? call(required, [value, literal(name.slice(0, 60))], term.span)
      : value;

  switch (term.kind) {
    case "constant":
      if (!scope.inDateFormat) checkBackslashes(term, scope.source);
      return literal(term.value);
    case "numeral":
      return longLiteral(term.digits, term.span);
    case "variable": {
      const value = present(scope.variables.read(term.name, term.span));
      return scope.variables.isCalculated(term.name) ? narrowed(value, term.span) : value;
    }
    case "path": {
      const base = lowerTerm(term.base, scope, true);
      return present(
        term.keys.reduce(
          (object, key) => member(object, lowerTerm(key, scope, mayBeMissing), key.span),
          base,
        ),
      );
    }
    case "list":
      return list(term.items.map((item) => lowerTerm(item, scope)));
    case "call": {
      const result = lowerCall(term, scope, mayBeMissing);
      return term.name === "fetchvar" ? present(result, "the fetched variable") : result;
    }
    case "prefix":
      return term.operator === "!"
        ? unary("!", lowerCondition(term.operand, scope))
        : negate(lowerTerm(term.operand, scope), term.span);
    case "infix":
      return lowerChain(term, scope, mayBeMissing);
  }
}

export function lowerCondition(term: Term, scope: Scope): Expression {
  return asCondition(lowerTerm(term, scope, true), term.span);
}

/** Walks down the left side in a loop, because a chain may be far longer than the stack is deep. */
function lowerChain(last: TermOf<"infix">, scope: Scope, mayBeMissing: boolean): Expression {
  const links: { link: TermOf<"infix">; isTested: boolean; rightMayBeMissing: boolean }[] = [];
  let first: Term = last;
  let lenient = mayBeMissing;
  for (; first.kind === "infix"; first = first.left) {
    const isDefault = first.operator === "??";
    links.push({
      link: first,
      isTested: lenient,
      rightMayBeMissing: isLogical(first.operator) || (isDefault && lenient),
    });
    lenient = isLogical(first.operator) || isDefault;
  }
  return links.reduceRight(
    (left, { link, isTested, rightMayBeMissing }) => {
      const right = lowerTerm(link.right, scope, rightMayBeMissing);
      if (isLogical(link.operator) && !isTested) checkLogic(link, right, scope.source);
      return OPERATORS[link.operator](left, right, link.span);
    },
    lowerTerm(first, scope, lenient),
  );
}

function lowerCall({ name, args, span }: TermOf<"call">, scope: Scope, mayBeMissing: boolean): Expression {
  const { source, settings, variables } = scope;
  const callee = settings.hosts.get(name);
  if (callee)
    return host(
      callee,
      args.map((argument) => lowerTerm(argument, scope)),
      span,
    );

  const row = FUNCTIONS.get(name);
  if (!row) throw source.error(span, unknownFunction(name, [...settings.hosts.keys(), ...FUNCTIONS.keys()]));
  if (row.unsafe && settings.untrusted) throw source.error(span, forbiddenWhenUntrusted(`${name}()`));
  checkArity(source, span, name, row, args.length);
  const format = name === "date" ? args[0] : undefined;
  if (format) checkDateFormats(format, source);
  const lowered = args.map((argument, index) =>
    argument === format
      ? lowerTerm(argument, { ...scope, inDateFormat: true })
      : lowerTerm(argument, scope, row.tests && (index === 0 || mayBeMissing)),
  );
  return row.lower(lowered, span, variables, source);
}
