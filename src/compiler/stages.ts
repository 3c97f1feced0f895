// The way from a template's text to JavaScript, in order:
//
//   1. parse     text to IR                                 cached until the text changes
//   2. secure    escaping and limits                        cached for each way of escaping, until an embedded file changes
//   3. link      each include to the file that it names     once in a compilation
//   4. generate  optimising, then a module or a function    the interpreter runs the IR instead

import { TemplateError } from "../../runtime/errors/error.js";
import type { Limits } from "../../runtime/limits/budget.js";
import { embedsTooLarge, filledWithoutSlot } from "../diagnostics/catalogue/components.js";
import { sourceTooLarge } from "../diagnostics/catalogue/general.js";
import { copyError } from "../diagnostics/copy-error.js";
import type { Span } from "../diagnostics/problem.js";
import { MAX_ERRORS, type Source } from "../diagnostics/source.js";
import { MAX_SUGGESTIONS } from "../diagnostics/suggest.js";
import type { Dialect, Settings } from "../dialects/dialect.js";
import { emitModule, type Specifiers } from "../emit/module.js";
import type { Form } from "../emit/program.js";
import { loadScript, type ScriptImports } from "../emit/script.js";
import { attributeMarkup } from "../ir/common.js";
import type { DeclaredTypes } from "../ir/declared.js";
import { isLocal } from "../ir/includes.js";
import { flatMap } from "../ir/lists.js";
import type { HostFunction, NodeOf, Statement } from "../ir/nodes.js";
import { isLeaf, type Mapper, mapChildren, rewrite, walk } from "../ir/walk.js";
import type { Options } from "../options.js";
import { capturedBlock, capturesAsFilters, withPlainCaptures } from "../passes/captures.js";
import { expandAttributes } from "../passes/escape/attributes/index.js";
import { escapeDataFormat } from "../passes/escape/data/index.js";
import { type Escaped, escapeOutputs } from "../passes/escape/index.js";
import { escapePlainIncludes } from "../passes/escape/plain-includes.js";
import { withOptionalLineEnd, withoutIndentation } from "../passes/escape/trim.js";
import { flatten } from "../passes/flatten.js";
import { Inliner } from "../passes/inline.js";
import { enforceLimits } from "../passes/limits.js";
import { assignLocals } from "../passes/locals.js";
import { optimise } from "../passes/optimise/index.js";
import {
  escapeForPasses,
  formatOfFile,
  includedLanguage,
  isDataFormat,
  isMarkup,
  type Language,
  ownLanguage,
  rendersMarkup,
  writtenName,
} from "./language.js";

export type Include = NodeOf<"include">;

/** In UTF-16 code units. */
const MAX_SOURCE_LENGTH = 16_000_000;

export type Embed = NodeOf<"text"> & { embeds: string };

/** A file's own body, or that of one of its components. */
interface ParsedBody {
  /** The IR as the dialect made it, before escaping and limits. */
  lowered: Statement[];
  /** The data's keys that the body reads, if `lowered` does not show them. */
  inputs: string[] | undefined;
  /** The names of the fills that it takes. */
  slots: Set<string>;
  /** It has a fragment whose variables are not yet listed. */
  needsLocals: boolean;
  hasCaptures: boolean;
  callsAttrs: boolean;
}

/** Its functions, includes and embeds are those of the components too. */
export interface ParsedFile extends ParsedBody {
  source: Source;
  parts: Map<string, ParsedBody>;
  /** Whether its names match the data's keys in any case. */
  ignoresCase: boolean;
  outputsStrings: boolean;
  /** The functions from outside that it calls. */
  functions: Set<HostFunction>;
  includes: Include[];
  /** Those of `includes` that only declare a component of another file. */
  uses: Include[];
  declared: DeclaredTypes | undefined;
  embeds: Embed[];
}

export function parseFile(
  source: Source,
  dialect: Dialect,
  settings: Settings,
  isExpression = false,
): ParsedFile {
  if (source.text.length > MAX_SOURCE_LENGTH)
    throw source.error({ start: 0, end: 1 }, sourceTooLarge(MAX_SOURCE_LENGTH));
  const {
    body,
    inputs,
    parts = [],
    uses = [],
    declared,
  } = source[dialect.recovers ? "collect" : "check"](() =>
    isExpression ? dialect.parseExpression(source, settings) : dialect.parse(source, settings),
  );
  const functions = new Set<HostFunction>();
  const includes = [...uses];
  const embeds: Embed[] = [];

  const survey = (statements: Statement[]): ParsedBody => {
    const lowered = flatten(statements, source);
    const parsed = {
      lowered,
      inputs,
      slots: new Set<string>(),
      needsLocals: false,
      hasCaptures: false,
      callsAttrs: false,
    };
    const asked: NodeOf<"filled">[] = [];
    walk(lowered, (node) => {
      switch (node.kind) {
        case "call":
          parsed.callsAttrs ||= node.callee === attributeMarkup;
          parsed.hasCaptures ||= capturedBlock(node) !== undefined;
          break;
        case "slot":
          parsed.slots.add(node.name);
          break;
        case "filled":
          asked.push(node);
          break;
        case "host":
          functions.add(node.callee);
          break;
        case "include":
          includes.push(node);
          break;
        case "fragment":
          parsed.needsLocals ||= !node.locals;
          break;
        case "text":
          if (node.embeds) embeds.push(node as Embed);
      }
    });
    const strays = asked.filter(({ name }) => !parsed.slots.has(name));
    for (const { name, span } of strays.slice(0, MAX_SUGGESTIONS))
      source.warn(span as Span, filledWithoutSlot(name, parsed.slots));
    for (const { name } of strays) parsed.slots.add(name);
    return parsed;
  };
  return source.collect(() => ({
    ...survey(body),
    parts: new Map(Array.from(parts, ([name, part]) => [name, survey(part)])),
    source,
    ignoresCase: !!dialect.ignoresCase,
    outputsStrings: !!dialect.outputsStrings,
    functions,
    includes,
    uses,
    declared,
    embeds,
  }));
}

export interface SecuredBody extends ParsedBody, Escaped {}

export interface SecuredFile extends ParsedFile, SecuredBody {
  parts: Map<string, SecuredBody>;
  language: Language;
  /** The faults found so far. Linking adds those of the includes and throws them, so no body is ever run. */
  error?: TemplateError;
}

/** `embedded` has the text of each embedded file, by the name that the template gives it. */
export function secureFile(
  parsed: ParsedFile,
  language: Language,
  options: Pick<Options, "escape" | "schemes" | "trim">,
  limits: Limits | undefined,
  embedded: ReadonlyMap<string, string>,
): SecuredFile {
  const mode = escapeForPasses(language);
  // The warnings of one way of escaping must not show in another.
  const source = parsed.source.copy();
  const escapeBy = (languageOf: typeof ownLanguage) => (include: Include) =>
    isLocal(include) ? mode : escapeForPasses(languageOf(writtenName(include), language, options));
  const [escapeOf, ownEscapeOf] = [escapeBy(includedLanguage), escapeBy(ownLanguage)];
  const isPlain = (include: Include) =>
    !isLocal(include) && !rendersMarkup(includedLanguage(writtenName(include), language, options));
  const hasPlainIncludes = parsed.includes.some(isPlain);
  const extension = formatOfFile(source.filename);
  const schemes = options.schemes?.join().toLowerCase() ?? "";

  const secure = (part: ParsedBody): SecuredBody => {
    let body = parsed.embeds.length > 0 ? withEmbedded(part.lowered, embedded) : part.lowered;
    // In CSV and JSON Lines, a tab or a line end is part of the data's structure.
    if (options.trim && !isDataFormat(mode)) {
      body = withoutIndentation(body, source, mode === "xml");
      // A component has lost its last line end already.
      if (part === parsed) body = withOptionalLineEnd(body);
    }
    if (part.callsAttrs) body = expandAttributes(body, mode, source, schemes);
    if (part.hasCaptures && isDataFormat(mode)) body = withPlainCaptures(body, source);
    let escaped: Escaped = { body };
    if (isDataFormat(mode))
      escaped.body = escapeDataFormat(body, { name: mode, extension, escapeOf, ownEscapeOf });
    else if (mode !== "none" || !parsed.outputsStrings) escaped = escapeOutputs(body, mode, source, schemes);
    body = escaped.body;
    if (part.hasCaptures) body = capturesAsFilters(body, isMarkup(mode));
    if (rendersMarkup(language) && hasPlainIncludes)
      body = escapePlainIncludes(body, mode === "xml" ? mode : "html", isPlain);
    if (limits) body = enforceLimits(body);
    if (part.needsLocals) body = assignLocals(body);
    return { ...part, ...escaped, body };
  };
  return source.check(() => {
    let length = 0;
    for (const { embeds, span } of parsed.embeds) {
      length += embedded.get(embeds)?.length ?? 0;
      if (length > MAX_SOURCE_LENGTH) throw source.error(span, embedsTooLarge(MAX_SOURCE_LENGTH));
    }
    const attempt = (part: ParsedBody) =>
      source.recover(() => secure(part)) ?? { ...part, body: part.lowered };
    const own = attempt(parsed);
    const parts = new Map(Array.from(parsed.parts, ([name, part]) => [name, attempt(part)]));
    return { ...parsed, ...own, source, language, parts, error: source.takeError() };
  });
}

function withEmbedded(body: Statement[], texts: ReadonlyMap<string, string>): Statement[] {
  return rewrite(body, {
    statement(node) {
      if (node.kind !== "text" || !node.embeds) return node;
      const text = texts.get(node.embeds);
      return text ? { ...node, text } : [];
    },
  });
}

/** The IR of a file and of its components. */
export interface Bodies {
  body: Statement[];
  parts: ReadonlyMap<string, Statement[]>;
}

export function bodiesOf({ body, parts }: SecuredFile, map = (nodes: Statement[]) => nodes): Bodies {
  return { body: map(body), parts: new Map(Array.from(parts, ([name, part]) => [name, map(part.body)])) };
}

/**
 * Hands each include with a constant name to `link`, which returns its fallback if the file is missing.
 * It goes on past a faulty include, so that one run can report several.
 */
export function linkIncludes(
  file: SecuredFile,
  link: (include: Include, name: string) => Statement[] | undefined,
): Bodies {
  if (!file.error && !file.includes.some(({ path }) => typeof path === "string")) return bodiesOf(file);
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
    expression: (node) => (isLeaf(node) ? node : mapChildren(node, mapper)),
    block: (nodes) =>
      flatMap(nodes, (node) => {
        const linked = statement(node);
        return Array.isArray(linked) ? linked : mapChildren(linked, mapper);
      }),
  };
  const known = errors.length;
  mapper.block(file.uses);
  // The fault of a `#use` would be reported again wherever its component stands.
  const bodies = bodiesOf(file, errors.length > known ? undefined : mapper.block);
  const [first, ...others] = [...errors, ...own];
  if (first) throw Object.assign(first, { others: others.slice(0, MAX_ERRORS) });
  return bodies;
}

/** Returns a function that optimises the body of a file, or of one of its components. */
export function optimiser(
  source: Source,
  { parts }: Bodies,
  limits: Limits | undefined,
): (body: Statement[]) => Statement[] {
  // An inlined component would not count towards the depth limit.
  const inliner = limits ? undefined : new Inliner(parts);
  // Folding may lengthen a body in proportion to its source, so the bodies share that allowance.
  const length = source.text.length / (parts.size + 1);
  return (body) => optimise(inliner?.expand(body) ?? body, length, limits?.output);
}

export function generateModule(
  source: Source,
  bodies: Bodies,
  limits: Required<Limits> | undefined,
  specifiers: Specifiers,
): ReturnType<typeof emitModule> {
  const optimised = optimiser(source, bodies, limits);
  return source.check(() => {
    const parts = new Map(Array.from(bodies.parts, ([name, body]) => [name, optimised(body)]));
    return emitModule(source, optimised(bodies.body), parts, limits, specifiers);
  });
}

/** Returns a generator of the function for each output form. They share one run of the optimiser. */
export function functionGenerator(
  source: Source,
  optimise: () => Statement[],
  imports: ScriptImports,
): (form: Form) => unknown {
  let optimised: Statement[] | undefined;
  return (form) =>
    source.check(() => {
      optimised ??= optimise();
      return loadScript(source, optimised, form, imports);
    });
}
