// A wiki prints its errors and goes on, so all of these are warnings.

import { problem, quote } from "../problem.js";
import { didYouMean } from "../suggest.js";

export const badExpression = (message: string) =>
  problem("bad-expression", `this expression always prints an error: ${message.replace(/\.$/, "")}`);

export const needsHost = (name: string) =>
  problem(
    "needs-host",
    `${quote(name)} needs a wiki, and there is no host function for it`,
    `Pass a function named ${quote(name.replace(/^#/, ""))} in the functions option.`,
  );

export const unknownParserFunction = (name: string, known: Iterable<string>) =>
  problem(
    "unknown-function",
    `unknown parser function ${quote(name)}, so the call is printed as it is`,
    didYouMean(name, known),
  );

export const unsupportedLanguage = (code: string) =>
  problem("unsupported-language", `#time prints English names, not those of the language ${quote(code)}`);
