// The way from a template's text to JavaScript, in order:
//
//   1. parse     text to IR                                 cached until the text changes
//   2. secure    escaping and limits                        cached for each way of escaping the file
//   3. link      each include to the file that it names     once in a compilation
//   4. generate  optimising, then a module or a function    the interpreter runs the IR instead

import { TemplateError } from "../../runtime/errors/error.js";
import type { Limits } from "../../runtime/limits/budget.js";
import { sourceTooLarge } from "../diagnostics/catalogue/general.js";
import { copyError } from "../diagnostics/copy-error.js";
import { MAX_ERRORS, type Source } from "../diagnostics/source.js";
import type { Dialect, Settings } from "../dialects/dialect.js";
import { emitModule, type Specifiers } from "../emit/module.js";
import type { Form } from "../emit/program.js";
import { loadScript, type ScriptImports } from "../emit/script.js";
import { attributeMarkup } from "../ir/common.js";
import { flatMap } from "../ir/lists.js";
import type { HostFunction, NodeOf, Statement } from "../ir/nodes.js";
import { type Mapper, mapChildren, walk } from "../ir/walk.js";
import type { Options } from "../options.js";
import { expandAttributes } from "../passes/escape/attributes/index.js";
import { escapeDataFormat } from "../passes/escape/data/index.js";
import { type Escaped, escapeOutputs } from "../passes/escape/index.js";
import { escapePlainIncludes } from "../passes/escape/plain-includes.js";
import { trim } from "../passes/escape/trim.js";
import { flatten } from "../passes/flatten.js";
import { enforceLimits } from "../passes/limits.js";
import { assignLocals } from "../passes/locals.js";
import { optimise } from "../passes/optimise/index.js";
import {
  formatOfFile,
  includedLanguage,
  isDataFormat,
  isMarkup,
  type Language,
  ownLanguage,
} from "./language.js";

export type Include = NodeOf<"include">;

/** In UTF-16 code units. */
const MAX_SOURCE_LENGTH = 16_000_000;

export interface ParsedFile {
  source: Source;
  /** The IR as the dialect made it, before escaping and limits. */
  lowered: Statement[];
  /** The data's keys that the file reads, if `lowered` does not show them. */
  inputs: string[] | undefined;
  /** Whether its names match the data's keys in any case. */
  ignoresCase: boolean;
  slots: Set<string>;
  /** The functions from outside that it calls. */
  functions: Set<HostFunction>;
  includes: Include[];
  hasFragments: boolean;
  callsAttrs: boolean;
}

export function parseFile(
  source: Source,
  dialect: Dialect,
  settings: Settings,
  isExpression = false,
): ParsedFile {
  if (source.text.length > MAX_SOURCE_LENGTH)
    throw source.error({ start: 0, end: 1 }, sourceTooLarge(MAX_SOURCE_LENGTH));
  const { body, inputs } = source[dialect.recovers ? "collect" : "check"](() =>
    isExpression ? dialect.parseExpression(source, settings) : dialect.parse(source, settings),
  );
  return source.collect(() => {
    const file: ParsedFile = {
      source,
      lowered: flatten(body, source),
      inputs,
      ignoresCase: !!dialect.ignoresCase,
      slots: new Set(),
      functions: new Set(),
      includes: [],
      hasFragments: false,
      callsAttrs: false,
    };
    walk(file.lowered, (node) => {
      if (node.kind === "slot") file.slots.add(node.name);
      if (node.kind === "host") file.functions.add(node.callee);
      if (node.kind === "include") file.includes.push(node);
      if (node.kind === "fragment") file.hasFragments = true;
      if (node.kind === "call" && node.callee === attributeMarkup) file.callsAttrs = true;
    });
    return file;
  });
}

export interface SecuredFile extends ParsedFile, Escaped {
  language: Language;
  /** The faults found so far. Linking adds those of the includes and throws them, so `body` is never run. */
  error?: TemplateError;
}

export function secureFile(
  parsed: ParsedFile,
  language: Language,
  options: Pick<Options, "escape" | "schemes" | "trim">,
  limits: Limits | undefined,
): SecuredFile {
  const { lowered, includes } = parsed;
  const mode = language.escape;
  // The warnings of one way of escaping must not show in another.
  const source = parsed.source.copy();
  const escapeOf = (name: string) => includedLanguage(name, language, options).escape;
  const ownEscapeOf = (name: string) => ownLanguage(name, language, options).escape;
  const isPlain = ({ path }: Include) => typeof path === "string" && !isMarkup(escapeOf(path));

  return source.check(() => {
    const extension = formatOfFile(source.filename);
    const schemes = options.schemes?.join().toLowerCase() ?? "";
    const escaped = source.recover((): Escaped => {
      // In CSV and JSON Lines, a tab or a line end is part of the data's structure.
      let body = options.trim && !isDataFormat(mode) ? trim(lowered, source, mode === "xml") : lowered;
      if (parsed.callsAttrs) body = expandAttributes(body, mode, source, schemes);
      return isDataFormat(mode)
        ? { body: escapeDataFormat(body, { name: mode, extension, escapeOf, ownEscapeOf }) }
        : escapeOutputs(body, mode, source, schemes);
    });
    const error = source.takeError();
    if (error || !escaped) return { ...parsed, source, language, body: lowered, error };
    let { body } = escaped;
    if (isMarkup(mode) && includes.some(isPlain)) body = escapePlainIncludes(body, mode, isPlain);
    if (limits) body = enforceLimits(body);
    if (parsed.hasFragments) body = assignLocals(body);
    return { ...parsed, ...escaped, source, language, body };
  });
}

/**
 * Hands each include with a constant name to `link`, which returns its fallback if the file is missing.
 * It goes on past a faulty include, so that one run can report several.
 */
export function linkIncludes(
  file: SecuredFile,
  link: (include: Include, name: string) => Statement[] | undefined,
): Statement[] {
  if (!file.error && !file.includes.some(({ path }) => typeof path === "string")) return file.body;
  const ownFirst = file.error && copyError(file.error);
  const own = ownFirst?.others ?? [];
  const errors = ownFirst ? [ownFirst] : [];
  const statement = (node: Statement): Statement | Statement[] => {
    if (node.kind !== "include" || typeof node.path !== "string" || errors.length >= MAX_ERRORS) return node;
    try {
      const fallback = link(node, node.path);
      // The includes in a fallback count only if the fallback is needed.
      if (fallback) return mapper.block(fallback);
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      // The file's own faults keep their place among those of its includes.
      const { line } = file.source.position(node.span.start);
      while (own[0] && own[0].line <= line) errors.push(own.shift() as TemplateError);
      errors.push(error, ...(error.others?.splice(0) ?? []));
    }
    return { ...node, otherwise: undefined };
  };
  const mapper: Mapper = {
    expression: (node) => mapChildren(node, mapper),
    block: (nodes) =>
      flatMap(nodes, (node) => {
        const linked = statement(node);
        return Array.isArray(linked) ? linked : mapChildren(linked, mapper);
      }),
  };
  const body = mapper.block(file.body);
  const [first, ...others] = [...errors, ...own];
  if (first) throw Object.assign(first, { others: others.slice(0, MAX_ERRORS) });
  return body;
}

interface LinkedBody {
  source: Source;
  body: Statement[];
}

export function generateModule(
  { source, body }: LinkedBody,
  limits: Required<Limits> | undefined,
  specifiers: Specifiers,
): ReturnType<typeof emitModule> {
  return source.check(() =>
    emitModule(source, optimise(body, source.text.length, limits?.output), limits, specifiers),
  );
}

/** Returns a generator of the function for each output form. They share one run of the optimiser. */
export function functionGenerator(
  { source, body }: LinkedBody,
  limits: Limits | undefined,
  imports: ScriptImports,
): (form: Form) => unknown {
  let optimised: Statement[] | undefined;
  return (form) =>
    source.check(() => {
      optimised ??= optimise(body, source.text.length, limits?.output);
      return loadScript(source, optimised, form, imports);
    });
}
