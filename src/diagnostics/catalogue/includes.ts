// These are the problems of files that include one another.

import { problem, quote } from "../problem.js";
import { didYouMean } from "../suggest.js";

export const fileNotFound = (written: string, path: string, canLoad: boolean) =>
  problem(
    "missing-file",
    `cannot find the file ${quote(written)}`,
    canLoad ? `It was looked for at ${path}.` : "Give the option `load`, which supplies included files.",
  );

export const fileNotResolved = (written: string, reason: string) =>
  problem("missing-file", `cannot find the file ${quote(written)}`, reason);

export const fileNotRead = (written: string, cause: unknown) =>
  problem(
    "unreadable-file",
    `cannot read the file ${quote(written)}: ${cause instanceof Error ? cause.message : cause}`,
  );

export const outsideRoot = (written: string) =>
  problem("outside-root", `the file ${quote(written)} is outside the root folder`);

export const tooManyCopies = (written: string) =>
  problem(
    "size-limit",
    `too many of the included files are copies of one another, the last of them "${written}"`,
    "Include each file by one name, always spelt the same way.",
  );

export const includedTooDeeply = (limit: number) =>
  problem("depth-limit", `more than ${limit} files include one another in a row`);

export function unknownSlot(name: string, file: string, slots: ReadonlySet<string>) {
  if (name === "") {
    return problem("unknown-slot", `${quote(file)} has no slot for this body`, "Add {{#slot /}} to it.");
  }
  const named = [...slots].filter(Boolean);
  const listing = named.length > 0 ? `Its slots are: ${named.join(", ")}.` : "It has no named slots.";
  return problem(
    "unknown-slot",
    `${quote(file)} has no slot ${quote(name)}`,
    didYouMean(name, named) ?? listing,
  );
}

export const includedFileUnfinished = (file: string, where: string) =>
  problem(
    "unfinished-markup",
    `${quote(file)} ends ${where}, so what follows it cannot be escaped`,
    "Finish there what it starts.",
  );

export const importNotSupplied = (name: string, specifier: string) =>
  problem(
    "missing-import",
    `the function ${quote(name)} of ${quote(specifier)} is not loaded`,
    "Import the template through the plugin, render it with sigilate/node, or give the function in the option `functions`.",
  );

export const hostNotImportable = (name: string) =>
  problem(
    "missing-import",
    `a module cannot hold the function ${quote(name)}`,
    "Use #import, or give `functions` as { module, names }.",
  );

export const noCandidates = () =>
  problem(
    "computed-include",
    "this name is computed, and no file is known that it could mean",
    "A module can only render the files that the option `list` names while compiling.",
  );
