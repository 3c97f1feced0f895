// These are the errors and warnings of Miva Script pages and store templates.

import { problem, quote } from "../problem.js";
import { didYouMean } from "../suggest.js";

export const unknownTag = (tag: string, known: Iterable<string>) =>
  problem("unknown-tag", `unknown tag ${quote(tag)}`, didYouMean(tag, known));

export const unsupported = (what: string, needs: string) =>
  problem(
    "unsupported",
    `${what} needs ${needs}, which is out of scope`,
    "Do that work in JavaScript, and pass the result as data or through the functions option.",
  );

export const missingAttribute = (tag: string, attribute: string) =>
  problem("missing-attribute", `${tag} needs the attribute ${attribute}`);

export const repeatedAttribute = (attribute: string) =>
  problem("repeated-attribute", `the attribute ${quote(attribute)} is given twice`);

export const ignoredAttribute = (tag: string, attribute: string) =>
  problem("ignored-attribute", `${tag} does not use the attribute ${quote(attribute)}`);

export const invalidAttribute = (attribute: string, expected: string) =>
  problem("invalid-attribute", `${attribute} must be ${expected}`);

export const repeatedFunction = (name: string) =>
  problem("repeated-function", `the function ${quote(name)} is defined twice`);

export const unaryOperator = (operator: string) =>
  problem(
    "syntax",
    `${quote(operator)} needs a value on its left`,
    operator === "-" ? "To negate a value, write 0 - value." : undefined,
  );

export const negatedName = (name: string) =>
  problem(
    "negated-name",
    `${quote(`-${name}`)} is text, not the negative of a variable`,
    "To negate a value, write 0 - value.",
  );

export const looseBraces = () =>
  problem(
    "not-an-expression",
    "this attribute is text, not an expression",
    'The braces of an expression must touch its quotes: "{ a + 1 }".',
  );

export const unfinishedEntity = (opening: string) =>
  problem("unfinished-entity", `${quote(opening)} is printed as text, because no variable and ";" follow it`);

export const needsStore = (tag: string, host: string, instead: string) =>
  problem(
    "needs-store",
    `${tag} needs a store, so it ${instead}`,
    `To stand in for the store, supply a function named "${host}" in the functions option.`,
  );

export const computedFilter = (name: string) =>
  problem(
    "computed-filter",
    `the condition of ${name} must be written out in quotes, because data is never run as code`,
    "Name the variable inside the quotes: 'l.item:code EQ l.wanted'.",
  );

export const copiedReference = (tag: string) =>
  problem("copied-reference", `only a plain variable can be a reference, so ${tag} copies the value here`);
