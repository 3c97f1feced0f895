import { computedFillName } from "../../../diagnostics/catalogue/components.js";
import type { Span } from "../../../diagnostics/problem.js";
import type { Source } from "../../../diagnostics/source.js";
import { call, concat, conditional, context, literal, logical } from "../../../ir/build.js";
import { fixed, raw, toJson, urlEncode } from "../../../ir/common.js";
import {
  type CoreName,
  type RuntimeFunction,
  runtimeFunction,
  type ValueType,
} from "../../../ir/functions.js";
import type { Expression } from "../../../ir/nodes.js";
import { type FunctionRow, functionTable } from "../../shared/function-table.js";
import { ATTRIBUTE_FUNCTIONS } from "./attributes.js";
import {
  asCondition,
  asDigits,
  asFixable,
  asIs,
  asNumber,
  asOperand,
  asPlaces,
  asText,
  type Conversion,
  narrowed,
} from "./conversions.js";
import { lowerDate } from "./date.js";
import { type LambdaForm, LIST_FUNCTIONS } from "./lists.js";
import type { Variables } from "./variables.js";

export interface BuiltIn extends FunctionRow {
  lower(args: Expression[], span: Span, variables: Variables, source: Source): Expression;
  /** Lowers a call with two arguments, of which the second must be a lambda. */
  lambda?: LambdaForm;
  /** Tells whether an argument is a condition, which may be missing even under `strict`. */
  tests?(index: number, count: number): boolean;
  /** The result may be missing, and this names it for the error under `strict`. */
  mayLack?: string;
  /** Its result is a bigint if an argument has too many digits for a double. */
  exact?: boolean;
  /** It skips escaping, so an untrusted template may not call it. */
  unsafe?: boolean;
}

/**
 * Describes a function that converts its arguments with `params` and calls the runtime. `names` are separated by
 * spaces, and `least` arguments are required. An impure callee gets the render context first, and is never folded.
 */
function row(
  names: string,
  least: number,
  params: Conversion[],
  callee: RuntimeFunction,
  most = params.length,
): BuiltIn {
  return {
    names: names.split(" "),
    arity: [least, most],
    lower(args, span) {
      const converted = args.map((argument, index) => (params[index] ?? params[0] ?? asIs)(argument, span));
      return call(callee, callee.pure ? converted : [context, ...converted], span);
    },
  };
}

const math = (name: CoreName) => runtimeFunction(name, "number", { cheap: true });
const text = (name: CoreName) => runtimeFunction(name, "string");
const inContext = (name: CoreName, returns: ValueType) => runtimeFunction(name, returns, { pure: false });

/** Describes a function that keeps every digit. It calls `exact`, or `name` if the arguments are known to be doubles. */
function exactRow(
  name: CoreName,
  exact: CoreName,
  least: number,
  params: Conversion[],
  most?: number,
): BuiltIn {
  const use = math(name);
  const callee = runtimeFunction(exact, "numeric", {
    takes: ["number"],
    cheap: true,
    overloads: [
      { when: ["number"], use },
      { when: ["number", "number"], use },
    ],
  });
  const { lower, ...rest } = row(name, least, params, callee, most);
  return {
    ...rest,
    exact: true,
    lower: (args, span, ...others) => narrowed(lower(args, span, ...others), span),
  };
}

const formatter = (name: CoreName) =>
  runtimeFunction(name, "string", { pure: false, takes: ["any", "number", "any"] });

const unlessEmpty = runtimeFunction("unlessEmpty", "any", {
  takes: ["result"],
  cheap: true,
  returnsArgument: 0,
});

export const FUNCTIONS = functionTable<BuiltIn>([
  exactRow("abs", "exactAbs", 1, [asOperand]),
  exactRow("ceil", "exactCeil", 1, [asDigits]),
  exactRow("div", "exactDiv", 2, [asOperand, asOperand]),
  exactRow("floor", "exactFloor", 1, [asDigits]),
  exactRow("max", "exactMax", 2, [asOperand], Infinity),
  exactRow("min", "exactMin", 2, [asOperand], Infinity),
  exactRow("mod", "exactMod", 2, [asOperand, asOperand]),
  exactRow("round", "exactRound", 1, [asDigits, asNumber]),
  row("pow", 2, [asNumber, asNumber], math("pow")),
  row("random", 2, [asNumber, asNumber], inContext("random", "number")),
  row("sqrt", 1, [asNumber], math("sqrt")),

  row("precision", 2, [asFixable, asPlaces], fixed),
  row(
    "fsformat",
    1,
    [asNumber, asPlaces, asCondition],
    runtimeFunction("fileSize", "plain", { cheap: true }),
  ),
  row("number", 1, [asDigits, asPlaces], formatter("formatNumber")),
  row("currency", 1, [asDigits, asText, asPlaces], formatter("formatCurrency")),
  { names: ["date"], arity: [1, 3], lower: (args, span, _, source) => lowerDate(args, span, source) },
  row(
    "datetime",
    1,
    [asIs, asText, asText],
    runtimeFunction("formatDateTime", "string", { pure: false, takes: ["any", "time", "string"] }),
  ),
  row("ago", 1, [asIs], runtimeFunction("formatAgo", "string", { pure: false, takes: ["any", "time"] })),
  row("plural", 2, [asDigits, asIs], formatter("plural")),

  row("lowercase lc", 1, [asText, asText], text("lowercase")),
  row("uppercase uc", 1, [asText, asText], text("uppercase")),
  row("padding", 2, [asText, asNumber, asText], text("padding")),
  row("truncate", 2, [asText, asNumber, asText], text("truncate")),
  row("lengthw", 1, [asText, asText, asNumber], inContext("textWidth", "number")),
  row("truncatew", 2, [asText, asNumber, asText, asNumber, asText], inContext("truncateToWidth", "string")),
  row("trim", 1, [asText], text("trim")),
  row("replace", 3, [asText, asText, asText], text("replace")),
  row("urlencode", 1, [asText], urlEncode),
  row("json", 1, [asIs], toJson),
  { ...row("raw", 1, [asIs], raw), unsafe: true },
  {
    names: ["concat"],
    arity: [1, Infinity],
    // The empty part keeps one argument a concatenation, which limits charge for: printing a long bigint takes time.
    lower: (args, span) =>
      concat([...args.map((part) => asText(part, span)), ...(args.length > 1 ? [] : [literal("")])]),
  },

  row("length", 1, [asIs], runtimeFunction("lengthOf", "number", { takes: ["sized"], cheap: true })),
  row("contains", 2, [asIs, asIs], runtimeFunction("contains", "boolean", { takes: ["sized", "any"] })),
  row(
    "slice",
    2,
    [asIs, asNumber, asNumber],
    runtimeFunction("slice", "any", { takes: ["sliced", "number"] }),
  ),
  row("split", 2, [asText, asText], runtimeFunction("split", "list")),
  row("lines", 1, [asText], runtimeFunction("splitLines", "list")),
  row("join", 1, [asIs, asText], runtimeFunction("join", "string", { takes: ["list", "string"] })),
  row("range", 2, [asNumber, asNumber], runtimeFunction("range", "any", { cheap: true })),
  ...LIST_FUNCTIONS,

  ...ATTRIBUTE_FUNCTIONS,

  {
    names: ["notempty", "if"],
    arity: [1, 3],
    tests: (index) => index === 0,
    lower([value = literal(undefined), filled, empty = literal("")]) {
      return filled ? conditional(asCondition(value), filled, empty) : asCondition(value);
    },
  },
  {
    names: ["firstof"],
    arity: [1, Infinity],
    tests: (index, count) => index < count - 1,
    lower: (args) =>
      args
        .map((value, index) => (index < args.length - 1 ? call(unlessEmpty, [value]) : value))
        .reduce((left, right) => logical("??", left, right)),
  },
  {
    ...row("exists", 1, [asIs], runtimeFunction("exists", "boolean", { takes: ["condition"], cheap: true })),
    tests: () => true,
  },
  {
    names: ["filled"],
    arity: [0, 1],
    lower([slot = literal("")], span, _, source) {
      if (slot.kind === "literal" && typeof slot.value === "string")
        return { kind: "filled", name: slot.value, span };
      source.report(span, computedFillName());
      return literal(false);
    },
  },
  {
    names: ["fetchvar"],
    mayLack: "the fetched variable",
    arity: [1, 1],
    lower: ([name = literal("")], span, variables) => variables.fetch(name, span),
  },
]);
