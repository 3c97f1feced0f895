// Checks an include against the file or the component that it renders.

import { componentNotInFile, unreadArgument } from "../diagnostics/catalogue/components.js";
import { includedFileUnfinished, unknownSlot } from "../diagnostics/catalogue/includes.js";
import type { Problem, Span } from "../diagnostics/problem.js";
import { MAX_ERRORS } from "../diagnostics/source.js";
import { MAX_SUGGESTIONS } from "../diagnostics/suggest.js";
import { dataKeys } from "../ir/usage.js";
import { isMarkup } from "./language.js";
import type { LinkedFile } from "./linked-file.js";
import type { Include, SecuredBody, SecuredFile } from "./stages.js";

const bodyOf = ({ part }: Include, file: SecuredFile) => (part === undefined ? file : file.parts.get(part));

/** Lists the fills that an include would lose, and says if the escaper could not know where it is afterwards. */
export function misfits(
  include: Include,
  name: string,
  includer: LinkedFile,
  included: SecuredFile,
): [Span, Problem][] {
  const { span, part = name } = include;
  const body = bodyOf(include, included);
  if (!body) return [[span, componentNotInFile(part, name, [...included.parts.keys()])]];
  const { endsInside, slots } = body;
  const found = include.fills
    .filter((fill) => !slots.has(fill.name))
    .slice(0, MAX_ERRORS)
    .map((fill): [Span, Problem] => [fill.span, unknownSlot(fill.name, part, slots)]);
  if (endsInside && isMarkup(includer.secured.language.escape))
    found.unshift([span, includedFileUnfinished(part, endsInside)]);
  return found;
}

/** Refuses an include that does not fit, and warns of the arguments that it passes in vain. */
export function checkFit(include: Include, name: string, includer: LinkedFile, included: SecuredFile): void {
  const { source } = includer;
  const [first, ...others] = misfits(include, name, includer, included).map((misfit) =>
    source.error(...misfit),
  );
  if (first) throw Object.assign(first, { others });

  // Another file that a computed name can mean may read the argument.
  if (typeof include.path !== "string" || !include.named?.length || included.ignoresCase) return;
  // A declared type says which arguments there are, whether or not they are read.
  if (included.declared?.data.has(include.part)) return;
  const keys = keysReadBy(bodyOf(include, included) as SecuredBody);
  for (const argument of include.named) {
    if (!keys || keys.has(argument.name)) continue;
    const candidates = source.warnings.length < MAX_SUGGESTIONS ? keys : [];
    source.warn(argument.span, unreadArgument(argument.name, include.part ?? name, candidates));
  }
}

const readKeys = new WeakMap<SecuredBody, Set<string> | undefined>();

function keysReadBy(body: SecuredBody): Set<string> | undefined {
  if (!readKeys.has(body)) readKeys.set(body, body.inputs ? undefined : dataKeys(body.lowered));
  return readKeys.get(body);
}
