import { problem, quote } from "../problem.js";
import { didYouMean } from "../suggest.js";
import { helperAdvice, operatorAdvice, variableAdvice, wordAdvice } from "./habits.js";

export const unclosedTag = () =>
  problem("unclosed", '"{{" is never closed with "}}"', 'To print the braces, write {{ "{{" }}.');

export const missingBraces = 'Is a "}}" missing?';

export const bracesInString = () =>
  problem(
    "braces-in-string",
    'a string cannot hold "}}"',
    'Write "}" + "}" instead, or put the braces outside the tag.',
  );

export const unclosedString = (quoteMark: string) =>
  problem(
    "unclosed",
    `the string is never closed with ${quoteMark}`,
    "Strings have no escapes: put a text that holds one kind of quote inside the other kind.",
  );

export const tripleBraces = () =>
  problem(
    "syntax",
    "a tag opens with two braces, not three",
    'To skip escaping, write {{ raw($value) }}. To print a brace before a tag, write {{ "{" }}.',
  );

/** `rest` is the text after the word. */
export function bareWord(word: string, rest: string) {
  const name = word.slice(0, 60);
  const sigils = `Write $${name} for data, or @${name} for a variable of the template.`;
  const operator = operatorAdvice(/^(?:\.\w+)*\s*([|?].*)/s.exec(rest)?.[1] ?? "");
  return problem(
    "syntax",
    `${quote(word)} is neither a variable nor a call`,
    wordAdvice(word) ?? helperAdvice(name, rest) ?? (operator ? `${sigils} ${operator}` : sigils),
  );
}

/** Advice for tags of other engines, for which "did you mean" would suggest the wrong tag. */
const FOREIGN_TAGS: [names: RegExp, advice: string][] = [
  [/^el(?:se?)?if$/, "Write {{#else if …}}."],
  [/^unless$/, "Write {{#if !$value}}."],
  [/^for(?:each)?$/, "Write {{#each $items as @item}}."],
  [/^(?:set|let|with)$/, "Write {{ @name = $value }}."],
  [
    /^(?:macro|mixin|snippet|component|partial)$/,
    "Write {{#define name}} … {{/define}}, and then {{> name}}.",
  ],
  [/^extends?$/, 'Write {{#layout "./base.sigil"}} … {{/layout}}.'],
  [/^include$/, 'Write {{> "./file.sigil"}}.'],
];

export const unknownTag = (name: string, known: string[]) =>
  problem(
    "unknown-tag",
    `unknown tag ${quote(`#${name}`)}`,
    FOREIGN_TAGS.find(([names]) => names.test(name))?.[1] ??
      didYouMean(
        `#${name}`,
        known.map((tag) => `#${tag}`),
      ),
  );

export const strayEnd = (name: string) =>
  problem("misplaced", `{{/${name.slice(0, 60)}}} has no block to close`);

export const mismatchedEnd = (found: string, open: string, line: number) =>
  problem(
    "misplaced",
    `expected {{/${open}}} for the block on line ${line}, found {{/${found.slice(0, 60)}}}`,
  );

export const givenTwice = (what: string) => problem("duplicate", `${what} is given twice`);

export const invalidImport = (cause: string) =>
  problem(
    "syntax",
    `cannot read the import: ${cause}`,
    'Write it as in JavaScript: {{#import { slug } from "./helpers.js"}}.',
  );

export const unassignedVariable = (name: string, known: Iterable<string>) =>
  problem(
    "unassigned-variable",
    `${name.slice(0, 60)} is never set`,
    variableAdvice(name) ?? didYouMean(name, known) ?? `For data, write $${name.slice(1, 60)}.`,
  );

export const booleanResult = (operator: string) =>
  problem(
    "boolean-result",
    `${operator} gives true or false, not one of its sides`,
    operator === "||"
      ? 'Write $a ?? "text" for a missing value, or if($a, $a, "text") for an empty one too.'
      : 'Write if($a, "text").',
  );

export const literalBackslash = (sequence: string) =>
  problem(
    "literal-backslash",
    `strings have no escapes, so ${sequence} is a backslash and a letter`,
    `Type the ${sequence === "\\t" ? "tab" : "line break"} itself between the quotes. ` +
      `If you mean the backslash, write "\\" + "${sequence[1]}".`,
  );

export const foreignDateFormat = (format: string, translated: string) =>
  problem(
    "foreign-date-format",
    `${quote(format)} is not in the notation of date, where each letter is a whole field`,
    `Write "${translated.slice(0, 200)}".`,
  );

export const assignedShared = (name: string) =>
  problem(
    "syntax",
    `${name.slice(0, 60)} is shared data, which cannot be assigned`,
    `Set a variable of the template, as in {{ @${name.slice(2, 60)} = 1 }}, or compare with ==.`,
  );

export const misplacedLambda = () =>
  problem(
    "misplaced",
    "=> is allowed only in the second argument of the built-in filter, map, sort, group and sum",
    "Write map($list, @x => @x.name). To compare, write >=.",
  );

export const lambdaExpected = (name: string) =>
  problem(
    "syntax",
    `the second argument of ${name} must name an item with =>`,
    `Write ${name}($list, @x => @x.name).`,
  );

export const unknownLoopMember = (loop: string, member: string) =>
  problem(
    "syntax",
    `${loop.slice(0, 60)} has no member ${quote(member)}`,
    "It has first, last and number. The loop's second variable is the index.",
  );

export const assignedLoop = (loop: string) =>
  problem(
    "syntax",
    `${loop.slice(0, 60)} describes the loop, and cannot be assigned`,
    "Choose another name.",
  );
