import { TemplateError } from "../../runtime/errors/error.js";
import { chargeSteps, MAX_CALL_DEPTH } from "../../runtime/limits/budget.js";
import { normalizePath } from "../../runtime/strings/path.js";
import { includedTooDeeply, outsideRoot, tooManyCopies } from "../diagnostics/catalogue/includes.js";
import { copyError } from "../diagnostics/copy-error.js";
import type { Problem } from "../diagnostics/problem.js";
import { isLocal } from "../ir/includes.js";
import type { Statement } from "../ir/nodes.js";
import type { Compilation, Entry } from "./compilation.js";
import { CopyAllowance } from "./copies.js";
import { checkFit } from "./fit.js";
import { type Language, languageIn, languageOf } from "./language.js";
import { LinkedFile, reachedFrom } from "./linked-file.js";
import { Locator, Unresolved, unreadable, whenResolved } from "./locator.js";
import { measure } from "./measure.js";
import { folderOf, isInside, joinPath } from "./paths.js";
import { confinementOf, searchPaths } from "./search.js";
import { type Include, linkIncludes, type SecuredFile } from "./stages.js";

/** The steps that a render pays for a computed name that means no file, since the host is asked each time. */
const MISS_STEPS = 100;

/** Says where a constant name leads. */
interface Place {
  path: string;
  isAllowed: boolean;
  isMissing: boolean;
}

/** What can be made of a file that may be faulty. There is no `file` if a fault has stopped the parser. */
export interface Draft {
  file?: LinkedFile;
  error?: TemplateError;
}

/**
 * Follows the includes of one entry. The compilation gets the new files only when all of them are linked,
 * so it never holds one that leads to an error.
 */
export class Linker {
  /** The files that the compilation does not have yet, by `keyOf`, in the order in which they were found. */
  readonly #opened = new Map<string, LinkedFile>();
  /** Taken from the end, so that a host which never runs out of files soon meets the depth limit. */
  readonly #pending: LinkedFile[] = [];
  readonly #copies = new CopyAllowance();
  readonly #locator: Locator;

  constructor(
    readonly compilation: Compilation,
    readonly root: string,
  ) {
    this.#locator = new Locator(compilation, root);
  }

  linkAll(entry: Entry): LinkedFile {
    const file = this.#openEntry(entry);
    this.#linkPending();
    return this.#publish(file);
  }

  async linkAllAsync(entry: Entry): Promise<LinkedFile> {
    const file = await whenResolved(() => this.#openEntry(entry));
    for (let next = this.#pending.pop(); next; next = this.#pending.pop()) {
      const { secured, source } = next;
      const answers = secured.includes.map(({ path, fromRoot, endings }) =>
        path && typeof path === "string" && !fromRoot && !endings
          ? this.compilation.resolve(path, source.filename)
          : undefined,
      );
      if (answers.some((answer) => answer instanceof Promise)) await Promise.all(answers);
      await whenResolved(this.#link.bind(this, next));
    }
    return this.#publish(file);
  }

  /** Links the entry to the files that it includes itself, and leaves their includes unread. */
  linkOwnIncludes(entry: Entry): LinkedFile {
    const file = this.#openEntry(entry);
    if (this.#pending.pop()) this.#link(file);
    return file;
  }

  /** The same as `linkOwnIncludes`, for an editor, which needs a file's IR and warnings in spite of its errors. */
  linkDraft(entry: Entry): Draft {
    let file: LinkedFile | undefined;
    try {
      file = this.#openEntry(entry);
      if (this.#pending.pop()) this.#link(file);
      return { file };
    } catch (error) {
      if (error instanceof TemplateError) return { file, error };
      throw error;
    }
  }

  /** Links the file that a computed name means. Data may have chosen it, so it never lies outside the root. */
  linkComputed(include: Include, name: string, includer: LinkedFile): LinkedFile | undefined {
    const path = joinPath(this.folderFor(include, includer), name);
    try {
      let file: LinkedFile | undefined;
      if (include.endings) file = this.#search(include, name, includer);
      else if (isInside(this.root, path)) file = this.#open(path, name, include, includer);
      if (file === undefined) return void chargeSteps(MISS_STEPS);
      checkFit(include, name, includer, file.secured);
      this.#linkPending();
      return this.#publish(file);
    } catch (error) {
      this.#opened.clear();
      this.#pending.length = 0;
      throw error;
    }
  }

  /** Prepares a file that a computed name may mean, without following its includes. Undefined if it is faulty. */
  inspect(path: string, language: Language, includer: LinkedFile): SecuredFile | undefined {
    this.compilation.dependencies.add(includer.path, path);
    try {
      const text = this.compilation.read(path, this.root);
      if (text === undefined) return undefined;
      const { compiler, functions } = this.compilation;
      return compiler.prepare({ filename: path, text }, language, functions, (file) =>
        this.#locator.peekEmbeds(file),
      );
    } catch {
      // The file has a module of its own, and compiling that reports the fault.
      return undefined;
    }
  }

  /** The folder from which an include's name starts. */
  folderFor(include: Include, includer: LinkedFile): string {
    return include.fromRoot ? this.root : folderOf(includer.source.filename);
  }

  #openEntry(entry: Entry): LinkedFile {
    const { compiler } = this.compilation;
    const path = normalizePath(entry.filename ?? "");
    const language = entry.language ?? languageOf(entry.filename, compiler.options);
    const { secured, embedded } = this.#prepare(entry, language);
    const key = keyOf(path, language);
    const known = this.#published(key);
    if (known?.secured === secured) return known;

    const file = new LinkedFile(path, secured, this, embedded);
    const isWholeFile = entry.filename !== undefined && typeof entry.text === "string" && !entry.isExpression;
    this.#opened.set(isWholeFile ? key : NO_KEY, file);
    this.#pending.push(file);
    return file;
  }

  /** Parses and secures a file. `embedded` lists the paths of the files that it embeds. */
  #prepare(entry: Entry, language: Language): { secured: SecuredFile; embedded: string[] } {
    const { compiler, functions } = this.compilation;
    const embedded: string[] = [];
    const secured = compiler.prepare(entry, language, functions, (file) =>
      this.#locator.readEmbeds(file, embedded),
    );
    return { secured, embedded };
  }

  #linkPending(): void {
    for (let next = this.#pending.pop(); next; next = this.#pending.pop()) this.#link(next);
  }

  #link(file: LinkedFile): void {
    const places = new Map<string, Place>();
    const link = (include: Include, name: string) => this.#linkInclude(include, name, file, places);
    try {
      file.bodies = linkIncludes(file.secured, link);
    } catch (error) {
      throw file.withIncludeChain(error);
    }
  }

  /** Returns the include's fallback if that takes its place. `places` keeps what the includer's names mean. */
  #linkInclude(
    include: Include,
    name: string,
    includer: LinkedFile,
    places: Map<string, Place>,
  ): Statement[] | undefined {
    if (isLocal(include)) return void checkFit(include, name, includer, includer.secured);
    const { host } = this.compilation;
    const { source } = includer;
    if (include.endings && host.read) {
      const found = this.#search(include, name, includer);
      if (found === undefined) return include.otherwise;
      checkFit(include, name, includer, found.secured);
      return void includer.setTarget(include, { path: found.path, file: found });
    }
    const written = name + (include.endings?.[0] ?? "");
    const key = include.fromRoot ? `/${written}` : `.${written}`;
    const known = places.get(key);
    const path = known?.path ?? this.#locator.find(written, source, include.fromRoot);
    const isAllowed = known?.isAllowed ?? this.#locator.isAllowed(path, include.fromRoot);

    const file = isAllowed && !known?.isMissing ? this.#open(path, name, include, includer) : undefined;
    if (!known) places.set(key, { path, isAllowed, isMissing: !file });
    if (file) checkFit(include, name, includer, file.secured);
    else if (host.read || !isAllowed) {
      if (include.otherwise) return include.otherwise;
      throw source.error(
        include.span,
        isAllowed ? this.#locator.notFound(name, path, source, include.fromRoot) : outsideRoot(name),
      );
    }
    includer.setTarget(include, { path, file });
    return undefined;
  }

  #search(include: Include, name: string, includer: LinkedFile): LinkedFile | undefined {
    const { compiler, dependencies } = this.compilation;
    const isComputed = typeof include.path !== "string";
    for (const path of searchPaths(includer, name, include.endings ?? [])) {
      const root = confinementOf(includer, path);
      if (root === undefined && (isComputed || compiler.options.untrusted)) continue;
      if (!isComputed) dependencies.add(includer.path, path);
      const file = this.#open(path, path, include, includer, root);
      if (file) return file;
    }
    return undefined;
  }

  #open(
    path: string,
    name: string,
    include: Include,
    includer: LinkedFile,
    root = this.root,
  ): LinkedFile | undefined {
    const { compiler } = this.compilation;
    const language = languageIn(include, name, includer.secured.language, compiler.options);
    const key = keyOf(path, language);
    const depth = (includer.inclusion?.depth ?? 0) + 1;
    const known = this.#opened.get(key) ?? this.#published(key);
    // A chain that is too long must be refused even if another entry has linked the end of it.
    if (known && (known.linker === this || depth + known.height <= MAX_CALL_DEPTH)) return known;

    const refuse = (problem: Problem) => includer.source.error(include.span, problem);
    if (depth > MAX_CALL_DEPTH) throw refuse(includedTooDeeply(MAX_CALL_DEPTH));
    try {
      const isComputed = typeof include.path !== "string";
      const text = this.compilation.read(path, root, isComputed);
      if (text === undefined) return undefined;
      const isCopy = compiler.options.untrusted && this.#copies.isCopy(key, text);
      if (isCopy && !this.#copies.charge(key, text)) throw refuse(tooManyCopies(name));
      const { secured, embedded } = this.#prepare({ filename: path, text }, language);
      // The cache outlives the allowance, so data could fill it with copies.
      if (isCopy && isComputed) compiler.forget(path);
      if (secured.error) throw copyError(secured.error);

      const file = new LinkedFile(path, secured, this, embedded, { includer, include, depth });
      this.#opened.set(key, file);
      this.#pending.push(file);
      return file;
    } catch (cause) {
      if (cause instanceof TemplateError && cause.line) throw reachedFrom(cause, include, includer);
      throw cause instanceof Unresolved ? cause : unreadable(cause, name, include.span, includer.source);
    }
  }

  #published(key: string): LinkedFile | undefined {
    const { linked } = this.compilation;
    return linked.get(key) ?? linked.get(`${this.root}\0${key}`);
  }

  /** Hands the opened files to the compilation, and returns its version of `entry`. */
  #publish(entry: LinkedFile): LinkedFile {
    if (this.#opened.size === 0) return entry;
    const files = [...this.#opened.values()];
    measure(files, !!this.compilation.compiler.options.untrusted);

    // While this linker waited for the host, another may have published the same files.
    const duplicates = new Map<LinkedFile | undefined, LinkedFile>();
    for (const [key, file] of this.#opened) {
      const known = this.#published(key);
      if (known?.secured === file.secured) duplicates.set(file, known);
      else if (!known && key !== NO_KEY)
        this.compilation.linked.set(file.needsRoot ? `${this.root}\0${key}` : key, file);
    }
    for (const file of files)
      for (const target of file.targets) target.file = duplicates.get(target.file) ?? target.file;
    this.#opened.clear();
    return duplicates.get(entry) ?? entry;
  }
}

const keyOf = (path: string, language: Language) => `${language.dialect}:${language.escape}:${path}`;

/** Stands for an entry that no include can name, such as an inline template. */
const NO_KEY = "";
