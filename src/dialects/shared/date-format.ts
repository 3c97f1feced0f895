import type { DatePart } from "../../../runtime/date/format.js";
import * as letters from "../../../runtime/date/letters.js";
import { assign, call, concat, literal, read, sequence, variable } from "../../ir/build.js";
import { type RuntimeFunction, runtimeFunction } from "../../ir/functions.js";
import type { Expression } from "../../ir/nodes.js";

/** Every letter's result has the type `plain`, because even a zone's name has been validated by then. */
const letterFunctions = new Map<DatePart, RuntimeFunction>(
  Object.entries(letters).map(([name, letter]) => [
    letter,
    runtimeFunction(name as keyof typeof letters, "plain", { cheap: true }),
  ]),
);

/** Tells whether all the letters are shared ones. A dialect's own numerals and calendars need its runtime. */
export function isCompilable(parts: DatePart[]): boolean {
  return parts.every((part) => typeof part === "string" || letterFunctions.has(part));
}

/**
 * Builds the code that prints `moment` in a constant format, which the dialect has split into `parts`. The
 * moment is computed even if the format has no letters, so that a bad time is always an error.
 */
export function compileDateFormat(parts: DatePart[], moment: Expression): Expression {
  const print = (source: Expression): Expression =>
    concat(
      parts.map((part) => {
        const letter = letterFunctions.get(part);
        return letter ? call(letter, [source]) : literal(part as string);
      }),
    );
  const letterCount = parts.filter((part) => typeof part !== "string").length;
  if (letterCount === 1 || moment.kind === "read") return print(moment);
  const shared = variable("moment");
  return sequence([assign(shared, moment), print(read(shared))]);
}
