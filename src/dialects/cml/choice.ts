// These functions lower the choices `$if(test word rest)` and `$ifthen(test rest)`.

import * as ir from "../../ir/build.js";
import { usuallyEmpty } from "../../ir/common.js";
import type { Expression } from "../../ir/nodes.js";
import { type Call, refusePasted } from "./inline.js";
import type { Lowering } from "./lower.js";
import { canPrecompute, Precomputation, type Precomputed } from "./precompute.js";
import * as runtime from "./runtime.js";
import { takeWords } from "./words.js";

function runtimeChoice({ name, span }: Call, text: Expression): Expression {
  return ir.call(name === "if" ? runtime.ifElse : runtime.ifThen, [text], span);
}

/**
 * Lowers a choice to a plain branch. If a leading argument is not exactly one word, the runtime splits the
 * text instead.
 */
export function precomputeChoice(precomputation: Precomputation, call: Call): Precomputed {
  const { lowering } = precomputation;
  const { args, span } = call;
  const hasElse = call.name === "if";
  const { words, rest } = takeWords(args, hasElse ? 2 : 1);
  const [condition = [], word = []] = words;
  refusePasted(lowering.source, condition);
  precomputation.add(args);

  const test = ir.call(runtime.isTrue, [precomputation.value(condition)]);
  const [guard, ...guards] = words
    .filter((written) => !lowering.isWord(written))
    .map((written) => ir.call(runtime.isWord, [precomputation.value(written)]));
  const areSingleWords = guard && guards.reduce((left, right) => ir.logical("&&", left, right), guard);
  const fallback = runtimeChoice(call, precomputation.text(args));

  const restText = precomputation.trimmedText(rest);
  const chosen = hasElse
    ? ir.conditional(test, precomputation.value(word), restText)
    : ir.conditional(test, restText, ir.literal(""));
  return {
    value: areSingleWords ? ir.conditional(areSingleWords, chosen, fallback) : chosen,
    print() {
      const printRest = precomputation.printTrimmed(rest);
      const branch = hasElse
        ? ir.when(test, precomputation.print(word), printRest, span)
        : ir.when(test, printRest, [], span);
      return [
        areSingleWords
          ? ir.when(areSingleWords, [branch], [ir.output(ir.call(usuallyEmpty, [fallback]), span)], span)
          : branch,
      ];
    },
  };
}

export function lowerChoice(lowering: Lowering, call: Call): Expression {
  if (!canPrecompute(call.args)) return runtimeChoice(call, lowering.text(call.args));
  return lowering.temporaries.during(() => {
    const precomputation = new Precomputation(lowering, false);
    const { value } = precomputeChoice(precomputation, call);
    return ir.sequence([...precomputation.steps, value]);
  });
}
