import * as ir from "../../ir/build.js";
import type { RuntimeFunction, RuntimeName, ValueType } from "../../ir/functions.js";
import type { BinaryOperator, Expression } from "../../ir/nodes.js";
import { runtimeFunction } from "../shared/runtime.js";
import { lowerChoice } from "./choice.js";
import { type Call, refusePasted } from "./inline.js";
import type { Lowering } from "./lower.js";
import { lowerDefinition } from "./macros.js";
import * as runtime from "./runtime.js";
import { lowerSet } from "./variables.js";

/** A built-in function has no arity, because each takes any number of words. */
export interface BuiltIn {
  lower(lowering: Lowering, call: Call): Expression;
  /** The result is always exactly one word. */
  givesWord?: boolean;
}

/** Declares a function of numbers, each of which is passed as a separate argument. */
function ofNumbers(callee: RuntimeFunction, givesWord = true): BuiltIn {
  return {
    givesWord,
    lower(lowering, { args, span }) {
      refusePasted(lowering.source, args);
      return ir.call(callee, lowering.arguments(args), span);
    },
  };
}

function arithmetic(name: RuntimeName, returns: ValueType, operator?: BinaryOperator): BuiltIn {
  const overloads = operator && [{ when: ["number", "number"] as ValueType[], use: operator }];
  return ofNumbers(runtimeFunction(name, returns, { overloads }));
}

/** Declares a function of numbers whose result may be empty, as for a division by zero. */
function partialArithmetic(name: RuntimeName): BuiltIn {
  return ofNumbers(runtimeFunction(name, "any"), false);
}

function ofNumber(name: RuntimeName, returns: ValueType): BuiltIn {
  const callee = runtimeFunction(name, returns);
  return {
    givesWord: true,
    lower: (lowering, { args, span }) => ir.call(callee, [lowering.number(args)], span),
  };
}

function ofWords(name: RuntimeName): BuiltIn {
  const callee = runtimeFunction(name, "number");
  return {
    givesWord: true,
    lower: (lowering, { args, span }) => ir.call(callee, lowering.arguments(args), span),
  };
}

/** Declares a function that gets all the text between its parentheses as one argument. */
function ofText(name: RuntimeName, returns: ValueType): BuiltIn {
  const callee = runtimeFunction(name, returns);
  return {
    givesWord: returns === "number",
    lower: (lowering, { args, span }) => ir.call(callee, [lowering.text(args)], span),
  };
}

/** Declares a test for emptiness, which may read an unset variable even under `strict`. */
function emptiness(name: RuntimeName): BuiltIn {
  const callee = runtimeFunction(name, "number");
  return {
    givesWord: true,
    lower: (lowering, { args, span }) =>
      ir.call(callee, [lowering.variables.leniently(() => lowering.value(args))], span),
  };
}

export const FUNCTIONS: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries<BuiltIn>({
    plus: arithmetic("cmlPlus", "any", "+"),
    minus: arithmetic("cmlMinus", "any", "-"),
    mult: arithmetic("cmlMult", "any"),
    max: arithmetic("cmlMax", "any"),
    min: arithmetic("cmlMin", "any"),
    divide: partialArithmetic("cmlDivide"),
    plusmod: partialArithmetic("cmlPlusmod"),
    quotient: partialArithmetic("cmlQuotient"),
    round: partialArithmetic("cmlRound"),
    greater: arithmetic("cmlGreater", "number"),
    gt_equal: arithmetic("cmlGreaterOrEqual", "number"),
    less: arithmetic("cmlLess", "number"),
    between: arithmetic("cmlBetween", "number"),
    bit_and: arithmetic("cmlBitAnd", "number", "&"),
    bit_or: arithmetic("cmlBitOr", "number", "|"),
    bit_not: ofNumber("cmlBitNot", "number"),
    hex2dec: ofNumber("cmlHexToDec", "number"),
    dec2hex: ofNumber("cmlDecToHex", "plain"),
    random: {
      givesWord: true,
      lower: (lowering, { args, span }) => ir.call(runtime.random, [ir.context, lowering.number(args)], span),
    },

    and: arithmetic("cmlAnd", "number"),
    or: arithmetic("cmlOr", "number"),
    not: ofNumber("cmlNot", "number"),
    equal: ofWords("cmlEqual"),
    not_equal: ofWords("cmlNotEqual"),
    empty: emptiness("cmlEmpty"),
    not_empty: emptiness("cmlNotEmpty"),
    if: { lower: lowerChoice },
    ifthen: { lower: lowerChoice },

    set: { lower: (lowering, { args, span }) => lowerSet(lowering, args, span) },
    inc: {
      lower: (lowering, { args, span }) =>
        ir.call(runtime.included, [lowering.variables.scope(), lowering.number(args)], span),
    },
    mac_define: { lower: lowerDefinition },

    word: ofText("cmlWord", "string"),
    words: ofText("cmlWords", "string"),
    rest: ofText("cmlRest", "string"),
    sizeof: ofText("cmlSizeof", "number"),
    tablefind: ofText("cmlTablefind", "number"),
    quote: ofText("cmlQuote", "string"),
    unquote: ofText("cmlUnquote", "string"),

    upper: ofText("toUpper", "string"),
    lower: ofText("toLower", "string"),
    upper1: ofText("cmlCapitalize", "string"),
    strlen: ofText("codePointCount", "number"),
    str_index: ofText("cmlIndex", "number"),
    str_revdex: ofText("cmlLastIndex", "number"),
    str_sub: ofText("cmlSubstring", "string"),
    str_replace: ofText("cmlReplaceText", "string"),
    replace: ofText("cmlReplaceCharacter", "string"),
    t2esc: ofText("cmlEscapeTags", "string"),
    escquote: ofText("cmlEscapeQuotes", "string"),
    newline: { lower: (lowering, { args }) => ir.sequence([lowering.value(args), ir.literal("\n")]) },
  }),
);
