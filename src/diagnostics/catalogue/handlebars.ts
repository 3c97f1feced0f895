// Only Handlebars templates can have these problems.

import { problem, quote } from "../problem.js";
import { didYouMean } from "../suggest.js";

export const mismatchedBlock = (opened: string, closed: string) =>
  problem("syntax", `the block ${quote(opened)} is closed as ${quote(closed)}`);

export const invalidSyntax = (what: string) => problem("syntax", `${what} is not valid in Handlebars`);

export const unsupportedFeature = (what: string) =>
  problem(
    "unsupported",
    `${what} is not supported`,
    "See the list of differences in the Handlebars manual page.",
  );

export const missingHelper = (name: string, known: Iterable<string>) =>
  problem("unknown-function", `missing helper ${quote(name)}`, didYouMean(name, known));

export const unknownHelper = (name: string) =>
  problem(
    "unknown-function",
    `knownHelpersOnly is set, but the helper ${quote(name)} is not in knownHelpers`,
  );

export const needsBlock = (name: string) =>
  problem("misplaced", `the helper ${name} needs a block, as in {{#${name} value}}…{{/${name}}}`);

export const tooCostly = () =>
  problem(
    "size-limit",
    "the template has too many comments or names in brackets, or too much white space in a row, for its parser",
  );
