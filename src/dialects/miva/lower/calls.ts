import { unknownFunction } from "../../../diagnostics/catalogue/general.js";
import { computedFilter } from "../../../diagnostics/catalogue/miva.js";
import { call, conditional, context, failure, host, literal, read } from "../../../ir/build.js";
import type { Expression } from "../../../ir/nodes.js";
import { checkArity } from "../../shared/function-table.js";
import { asInteger, asNumber, asText, flag } from "../coerce.js";
import { BUILT_INS, type BuiltIn, findBuiltIn, type Parameter } from "../functions.js";
import * as rt from "../runtime.js";
import { isLValue, type Term, type TermOf } from "../syntax.js";
import type { DefinedFunction } from "./file-state.js";
import type { Lowering } from "./lowering.js";
import { clockField, referTo } from "./lvalues.js";
import { lowerSearch } from "./search.js";
import { lowerNullable, lowerTerm, lowerTest } from "./terms.js";

type Call = TermOf<"call">;

/** Suggestions are limited because each takes a search, and a file may hold any number of unknown names. */
const MAX_SUGGESTIONS = 20;

/** A name is sought among the file's own functions, then the host's, the built-in ones and other files'. */
export function lowerCall(lowering: Lowering, term: Call): Expression {
  const { file } = lowering;
  const key = term.name.toLowerCase();
  if (file.prints(key)) lowering.mayHavePrinted = true;
  const defined = file.functions.get(key);
  const callee = file.hosts.get(key);
  const builtIn = findBuiltIn(key);
  if (!defined && !callee && builtIn) return callBuiltIn(lowering, term, builtIn);
  lowering.effectCount++;
  if (defined) return callDefined(lowering, term, defined);
  if (!callee) return callUnknown(lowering, term);
  const args = term.args.map((argument) => call(rt.exportValue, [lowerTerm(lowering, argument)]));
  return host(callee, args, term.span);
}

/** Lowers an lvalue to a reference, and any other term to its value. */
export function referenceOrValue(lowering: Lowering, term: Term): Expression {
  return isLValue(term) && !clockField(term) ? referTo(lowering, term, "read") : lowerTerm(lowering, term);
}

function callDefined(
  lowering: Lowering,
  { name, args, span }: Call,
  { definition, holder }: DefinedFunction,
): Expression {
  const { parameters } = definition;
  const { file } = lowering;
  checkArity(
    file.source,
    span,
    name,
    { names: [], arity: [parameters.length, parameters.length] },
    args.length,
  );
  const values = args.map((argument, at) => {
    if (parameters[at]?.byReference) return referenceOrValue(lowering, argument);
    const value = lowerTerm(lowering, argument);
    return isLValue(argument) && at < args.length - 1 ? call(rt.byValue, [value]) : value;
  });
  return call(rt.callFunction, [file.frame, read(holder), ...values], span);
}

function callUnknown(lowering: Lowering, { name, args, span }: Call): Expression {
  const { file } = lowering;
  const { source, document } = file;
  const suggests = !document.includes && source.warnings.length < MAX_SUGGESTIONS;
  const problem = unknownFunction(
    name,
    suggests ? [...document.functions.keys(), ...file.hosts.keys(), ...BUILT_INS.keys()] : [],
  );
  if (!document.includes) source.warn(span, problem);
  if (file.inStore) return failure(problem, span);
  const callee = call(rt.lookUpFunction, [file.frame, literal(name)], span);
  return call(
    rt.callFunction,
    [file.frame, callee, ...args.map((term) => referenceOrValue(lowering, term))],
    span,
  );
}

/** Lowers an argument that the function changes. A term that is no lvalue gets a temporary variable. */
export function asVariable(lowering: Lowering, term: Term): Expression {
  lowering.effectCount++;
  return isLValue(term) ? referTo(lowering, term) : call(rt.variable, [lowerTerm(lowering, term)]);
}

const LOWER_ARGUMENT: Record<Parameter, (lowering: Lowering, term: Term) => Expression> = {
  text: (lowering, term) => asText(lowerTerm(lowering, term)),
  folded: (lowering, term) => call(rt.foldCase, [asText(lowerTerm(lowering, term))]),
  number: (lowering, term) => asNumber(lowerTerm(lowering, term)),
  integer: (lowering, term) => asInteger(lowerTerm(lowering, term)),
  value: (lowering, term) => lowerTerm(lowering, term),
  nullable: (lowering, term) => lowerNullable(lowering, term),
  lvalue: asVariable,
};

function callBuiltIn(lowering: Lowering, term: Call, builtIn: BuiltIn): Expression {
  const { file } = lowering;
  const { name, args, span } = term;
  checkArity(file.source, span, name, builtIn, args.length);
  if ("special" in builtIn) {
    if (builtIn.special === "ternary") return lowerTernary(lowering, args as [Term, Term, Term]);
    if (term.condition) return lowerSearch(lowering, term, term.condition);
    if (builtIn.special !== "variable_value") {
      const problem = computedFilter(name);
      file.source.warn(span, problem);
      return failure(problem, span);
    }
    return call(
      rt.valueNamed,
      [lowering.locals.frame, literal(file.inStore), lowerTerm(lowering, args[0] as Term)],
      span,
    );
  }
  const { callee, leading, parameters } = builtIn;
  const values = args.map((argument, at) => LOWER_ARGUMENT[parameters[at] as Parameter](lowering, argument));
  // The escaping pass encodes the text when it is printed, so encoding it here would do so twice.
  if (callee.name === "mivaEncodeEntities" && file.settings.escaped) return values[0] as Expression;
  const supplied = leading.map((lead) =>
    lead === "context" ? context : lead === "frame" ? file.frame : lead,
  );
  const result = call(callee, [...supplied, ...values], span);
  return callee.returns === "boolean" ? flag(result) : result;
}

/**
 * Miva evaluates both values. If neither has an effect, only the chosen one runs, so that the other cannot
 * fail.
 */
function lowerTernary(lowering: Lowering, [condition, ifTrue, ifFalse]: [Term, Term, Term]): Expression {
  const test = lowerTest(lowering, condition);
  const { effectCount } = lowering;
  const values = [lowerTerm(lowering, ifTrue), lowerTerm(lowering, ifFalse)] as const;
  return effectCount === lowering.effectCount
    ? conditional(test, ...values)
    : call(rt.choose, [test, ...values]);
}
