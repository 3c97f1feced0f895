// These are the problems with how files were saved, and with the data and modules in them.

import { problem, quote } from "../problem.js";
import { didYouMean } from "../suggest.js";

const SAVE_AS_UTF8 = "Save the file as UTF-8.";

const encodingProblem = (reason: string, hint = SAVE_AS_UTF8) => problem("encoding", reason, hint);

export const unsupportedEncoding = (name: string) =>
  encodingProblem(`the encoding ${quote(name)} is not supported`);

export const notAsMarked = (encoding: string, evidence: string) =>
  encodingProblem(`these bytes are not valid ${encoding}, the encoding that the file's ${evidence}`);

export const declaredButUtf8 = (encoding: string) =>
  encodingProblem(
    `the file declares the encoding ${quote(encoding)}, but seems to be saved as UTF-8`,
    'Declare encoding="UTF-8", or save the file in the encoding that it declares.',
  );

export const mixedEncodings = () =>
  encodingProblem(
    "the file mixes UTF-8 with another encoding, or is cut off",
    "Type this character again, and save the file as UTF-8.",
  );

export const unknownEncoding = () =>
  encodingProblem("the file's encoding is not UTF-8, and does not look like Windows-1252");

export const assumedWindows1252 = () =>
  encodingProblem("the file's encoding is not UTF-8, so it was read as Windows-1252");

export const invalidJson = (reason: string, hint?: string) =>
  problem("invalid-data", `invalid JSON: ${reason}`, hint);

export const dataNotAnObject = () =>
  problem("invalid-data", "the data must be an object", 'For example: { "name": "Ada" }');

export const moduleNotLoaded = (specifier: string, cause: unknown) =>
  problem(
    "missing-import",
    `cannot load the module ${quote(specifier)}: ${cause instanceof Error ? cause.message : cause}`,
  );

export const moduleNotFound = (specifier: string) =>
  problem("missing-import", `cannot find the module ${quote(specifier)}`);

export const functionNotExported = (name: string, specifier: string, exported: string[]) =>
  problem(
    "missing-import",
    `${quote(specifier)} exports no function ${quote(name)}`,
    didYouMean(name, exported),
  );
