import { chargeSteps } from "../../limits/budget.js";
import { type PhpNumber, wikiNumberText } from "../number.js";
import { wikiTrim } from "../text.js";
import { catchExpressionError, ExpressionError } from "./errors.js";
import { numbers } from "./operators.js";
import { ExpressionReader } from "./reader.js";

export function evaluate(text: string, in2006?: boolean): PhpNumber | ExpressionError | undefined {
  chargeSteps(text.length);
  return catchExpressionError(() => {
    const reader = new ExpressionReader(numbers, in2006);
    reader.read(wikiTrim(text));
    return reader.finish();
  });
}

/** Computes `#expr` with the parser, for whatever the compiled arithmetic does not cover. */
export function wikiExpr(text: string, in2006?: boolean): string {
  const result = evaluate(text, in2006);
  if (result instanceof ExpressionError) return result.print(in2006);
  return typeof result === "number" ? wikiNumberText(result, in2006) : `${result ?? ""}`;
}

/** Returns the outcome of an `#ifexpr` test, or the error to print instead of a branch. */
export function wikiCondition(text: string, in2006?: boolean): boolean | string {
  const result = evaluate(text, in2006);
  return result instanceof ExpressionError ? result.print(in2006) : Number(result ?? 0) !== 0;
}
