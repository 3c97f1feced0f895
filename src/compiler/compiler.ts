import { TemplateError } from "../../runtime/errors/error.js";
import { type Limits, withBudget } from "../../runtime/limits/budget.js";
import { nestedTooDeeply } from "../diagnostics/catalogue/general.js";
import { copyError } from "../diagnostics/copy-error.js";
import { Source } from "../diagnostics/source.js";
import { dialectNamed } from "../dialects/index.js";
import type { DialectOptions } from "../dialects/options.js";
import type { HostFunction } from "../ir/nodes.js";
import { limitsOf, type Options } from "../options.js";
import { Compilation, type Entry } from "./compilation.js";
import type { CompilerHost } from "./host.js";
import type { Language } from "./language.js";
import { type ParsedFile, parseFile, type SecuredFile, secureFile } from "./stages.js";

/** The options that hold for every file. Those about files come with a host or an entry. */
export type CompilerOptions = Omit<Options, "filename" | "load" | "root" | "functions"> & DialectOptions;

export interface HostFunctions extends ReadonlyMap<string, HostFunction> {
  /** A dialect with `takesHelpers` gets these in their place. */
  withHelpers?: ReadonlyMap<string, HostFunction>;
}

/** The texts of a file's embedded files, by the names that it gives them. */
export type Embedded = ReadonlyMap<string, string>;

/** What has been made of one text. A fault is kept too, because many pages can include one faulty file. */
interface CachedFile {
  text: string | Source;
  functions: HostFunctions;
  parsed: Map<string, ParsedFile | TemplateError>;
  /** The texts of the embedded files that `secured` holds. */
  embedded: Embedded;
  secured: Map<string, SecuredFile | TemplateError>;
}

/**
 * Lives as long as its driver, and keeps the stages that need no other file. The cache compares texts,
 * so nobody has to tell it of an edit.
 *
 * @example
 * const compiler = new Compiler({ strict: true });
 * const compilation = compiler.start({ read: (path) => files[path] });
 * const page = compilation.link({ filename: "page.sigil", text: files["page.sigil"] });
 * const { code } = precompileFile(page);
 */
export class Compiler {
  readonly limits: Required<Limits> | undefined;
  readonly #cache = new Map<string | undefined, CachedFile>();
  #functions: HostFunctions = new Map();
  #functionsKey = "";

  constructor(readonly options: CompilerOptions) {
    this.limits = limitsOf(options);
  }

  /** Starts on the files as they are now. Templates may call the functions of these names. */
  start(
    host: CompilerHost,
    functionNames: readonly string[] = [],
    helperNames: readonly string[] = [],
  ): Compilation {
    const key = JSON.stringify([functionNames, helperNames]);
    if (key !== this.#functionsKey) {
      const functions = new Map<string, HostFunction>(functionNames.map((name) => [name, { name }]));
      const helpers = helperNames.map((name) => [name, { name, isHelper: true }] as const);
      this.#functions = Object.assign(functions, { withHelpers: new Map([...functions, ...helpers]) });
      this.#functionsKey = key;
    }
    return new Compilation(this, host, this.#functions);
  }

  /** Parses and secures a file, unless that has been done for this text and for those that it embeds. */
  prepare(
    { filename, text, isExpression }: Entry,
    language: Language,
    functions: HostFunctions,
    readEmbeds: (file: ParsedFile) => Embedded,
  ): SecuredFile {
    let cached = this.#cache.get(filename);
    if (cached?.text !== text || cached.functions !== functions || isExpression) {
      cached = { text, functions, parsed: new Map(), embedded: new Map(), secured: new Map() };
      if (typeof text === "string" && !isExpression) this.#cache.set(filename, cached);
    }
    const { parsed, secured } = cached;

    const dialect = dialectNamed(language.dialect);
    const { options } = this;
    const ownEscaping = language.escape === "own";
    const escaped = !dialect.lowersByEscaping || (language.escape !== "none" && !ownEscaping);
    const hosts = (dialect.takesHelpers && functions.withHelpers) || functions;
    const settings = {
      strict: !!options.strict,
      untrusted: !!options.untrusted,
      escaped,
      ownEscaping,
      options,
      hosts,
    };
    const file = remember(parsed, `${language.dialect} ${escaped} ${ownEscaping}`, () =>
      parseFile(toSource(text, filename), dialect, settings, isExpression),
    );

    const embedded = readEmbeds(file);
    const before = cached.embedded;
    if ([...embedded].some(([name, content]) => before.get(name) !== content)) {
      cached.embedded = embedded;
      secured.clear();
    }
    return remember(secured, `${language.dialect} ${language.escape}`, () =>
      secureFile(file, language, this.options, this.limits, embedded),
    );
  }

  /** Frees the memory of a file that is gone, or not worth keeping. */
  forget(filename: string): void {
    this.#cache.delete(filename);
  }
}

function toSource(text: string | Source, filename: string | undefined): Source {
  if (text instanceof Source) return text;
  if (typeof text !== "string")
    throw new TypeError(`A template's source must be a string, not ${typeof text}.`);
  // A byte order mark says how a file was saved, and is no part of its text.
  return new Source(text.replace(/^\ufeff/, ""), filename);
}

function remember<Result>(
  results: Map<string, Result | TemplateError>,
  key: string,
  stage: () => Result,
): Result {
  const known = results.get(key);
  if (known instanceof TemplateError) throw copyError(known);
  if (known) return known;
  try {
    // A render that is the first to need a file does not pay for compiling it.
    const result = withBudget(undefined, stage);
    results.set(key, result);
    return result;
  } catch (error) {
    // Running out of stack may be the fault of the caller's own depth, so it is tried again.
    if (error instanceof TemplateError && error.code !== nestedTooDeeply().code)
      results.set(key, copyError(error));
    throw error;
  }
}
