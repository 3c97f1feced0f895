// Any dialect can have these problems.

import { type Problem, problem, quote } from "../problem.js";
import { didYouMean } from "../suggest.js";

const LOOKALIKES: [characters: RegExp, name: string, advice: string][] = [
  [/^[“”„]/, "a curly quote", 'Type a straight " instead.'],
  [/^[‘’‚]/, "a curly quote", "Type a straight ' instead."],
  [/^[\u00a0\u202f\u2007]/, "a no-break space", "Type an ordinary space instead."],
  [/^(?:[\u200b\u200c\u2060\ufeff\u00ad]|\u200d)/, "an invisible character", "Delete it."],
  [/^[–—−]/, "a dash", "Type a minus sign, -, instead."],
];

/** Names a character that a word processor puts in place of the one that was typed, if `text` starts with one. */
export function pastedCharacter(text: string): Problem | undefined {
  const lookalike = LOOKALIKES.find(([characters]) => characters.test(text));
  if (lookalike === undefined) return undefined;
  const code = text.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return problem(
    "pasted-character",
    `found ${lookalike[1]} (U+${code}), probably pasted from a word processor or a web page`,
    lookalike[2],
  );
}

/** `found` is empty at the end of the input. */
export const unexpected = (found: string, expected: string, hint?: string) =>
  pastedCharacter(found) ??
  problem("syntax", `expected ${expected}, found ${found ? quote(found) : "nothing more"}`, hint);

export const unclosed = (opening: string, closing: string, hint?: string) =>
  problem("unclosed", `${opening} is never closed with ${closing}`, hint);

export const misplaced = (tag: string, where: string) => problem("misplaced", `${tag} belongs ${where}`);

export const unknownFunction = (name: string, known: Iterable<string>) =>
  problem("unknown-function", `unknown function ${quote(name)}`, didYouMean(name, known));

export function wrongArgumentCount(name: string, [least, most]: readonly [number, number], given: number) {
  const range = most === Infinity ? `at least ${least}` : least === most ? least : `${least} to ${most}`;
  const noun = (most === Infinity ? least : most) === 1 ? "argument" : "arguments";
  return problem("argument-count", `${name} takes ${range} ${noun}, not ${given}`);
}

/** `limit` is left out when the generated code, and not the template's own nesting, has grown too deep. */
export const nestedTooDeeply = (limit?: number) =>
  problem(
    "nesting-limit",
    limit ? `nested more than ${limit} levels deep` : "nested too deeply to be compiled",
    "Move a part into a variable or a file.",
  );

export const tooManyArguments = (limit: number) =>
  problem("argument-count", `a call may have at most ${limit} arguments`);

export const sourceTooLarge = (limit: number) =>
  problem("size-limit", `a template may be at most ${limit} characters long`);

export const tooManyOperations = (limit: number) =>
  problem(
    "size-limit",
    `a precompiled module may have at most ${limit} operations, and this template needs more`,
    "Move a part into another file.",
  );

export const moduleTooLong = (limit: number) =>
  problem(
    "size-limit",
    `the precompiled module of this template would be longer than its limit of ${limit} characters`,
    "Move a part into another file.",
  );

export const tooManyParts = (limit: number) =>
  problem(
    "size-limit",
    `a template may have at most ${limit} tags and operands`,
    "Move a part into another file.",
  );

export const forbiddenWhenUntrusted = (what: string) =>
  problem("untrusted", `${what} is not allowed in an untrusted template`);
