import { TemplateError } from "../../runtime/errors/error.js";
import { chargeSteps, MAX_CALL_DEPTH } from "../../runtime/limits/budget.js";
import { normalizePath } from "../../runtime/strings/path.js";
import {
  fileNotFound,
  fileNotRead,
  includedFileUnfinished,
  includedTooDeeply,
  outsideRoot,
  tooManyCopies,
  unknownSlot,
} from "../diagnostics/catalogue/includes.js";
import { copyError } from "../diagnostics/copy-error.js";
import type { Problem } from "../diagnostics/problem.js";
import { MAX_ERRORS } from "../diagnostics/source.js";
import type { Statement } from "../ir/nodes.js";
import type { Compilation, Entry } from "./compilation.js";
import { CopyAllowance } from "./copies.js";
import { Graph } from "./graph.js";
import { includedLanguage, isMarkup, type Language, languageOf } from "./language.js";
import { LinkedFile, reachedFrom } from "./linked-file.js";
import { folderOf, isAbsolute, isInside, joinPath } from "./paths.js";
import { type Include, linkIncludes } from "./stages.js";

/** The steps that a render pays for a computed name that means no file, since the host is asked each time. */
const MISS_STEPS = 100;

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

  constructor(
    readonly compilation: Compilation,
    readonly root: string,
  ) {}

  linkAll(entry: Entry): LinkedFile {
    const file = this.#openEntry(entry);
    this.#linkPending();
    return this.#publish(file);
  }

  async linkAllAsync(entry: Entry): Promise<LinkedFile> {
    const file = this.#openEntry(entry);
    for (let next = this.#pending.pop(); next; next = this.#pending.pop()) {
      const { secured, source } = next;
      const answers = secured.includes.map(({ path, fromRoot }) =>
        typeof path === "string" && !fromRoot ? this.compilation.resolve(path, source.filename) : undefined,
      );
      if (answers.some((answer) => answer instanceof Promise)) await Promise.all(answers);
      this.#link(next);
    }
    return this.#publish(file);
  }

  /** Links the entry to the files that it includes itself, and leaves their includes unread. */
  linkOwnIncludes(entry: Entry): LinkedFile {
    const file = this.#openEntry(entry);
    if (this.#pending.pop()) this.#link(file);
    return file;
  }

  /** Links the file that a computed name means. Data may have chosen it, so it never lies outside the root. */
  linkComputed(include: Include, name: string, includer: LinkedFile): LinkedFile | undefined {
    const path = joinPath(this.folderFor(include, includer), name);
    try {
      const file = isInside(this.root, path) ? this.#open(path, name, include, includer) : undefined;
      if (file === undefined) return void chargeSteps(MISS_STEPS);
      checkFit(include, name, includer, file);
      this.#linkPending();
      return this.#publish(file);
    } catch (error) {
      this.#opened.clear();
      this.#pending.length = 0;
      throw error;
    }
  }

  /** The folder from which an include's name starts. */
  folderFor(include: Include, includer: LinkedFile): string {
    return include.fromRoot ? this.root : folderOf(includer.source.filename);
  }

  #openEntry(entry: Entry): LinkedFile {
    const { compiler, functions } = this.compilation;
    const path = normalizePath(entry.filename ?? "");
    const language = entry.language ?? languageOf(entry.filename, compiler.options);
    const secured = compiler.prepare(entry, language, functions);
    const key = keyOf(path, language);
    const known = this.#published(key);
    if (known?.secured === secured) return known;

    const file = new LinkedFile(path, secured, this);
    const isWholeFile = entry.filename !== undefined && typeof entry.text === "string" && !entry.isExpression;
    this.#opened.set(isWholeFile ? key : NO_KEY, file);
    this.#pending.push(file);
    return file;
  }

  #linkPending(): void {
    for (let next = this.#pending.pop(); next; next = this.#pending.pop()) this.#link(next);
  }

  #link(file: LinkedFile): void {
    try {
      file.body = linkIncludes(file.secured, (include, name) => this.#linkInclude(include, name, file));
    } catch (error) {
      throw file.withIncludeChain(error);
    }
  }

  /** Returns the include's fallback if that takes its place. */
  #linkInclude(include: Include, name: string, includer: LinkedFile): Statement[] | undefined {
    const { compiler, host, dependencies } = this.compilation;
    const { source } = includer;
    const plain =
      isAbsolute(name) && !include.fromRoot
        ? normalizePath(name)
        : joinPath(this.folderFor(include, includer), name);
    const path = (include.fromRoot ? undefined : this.compilation.resolve(name, source.filename)) ?? plain;
    if (typeof path !== "string") throw new Error("A host that resolves with promises needs linkAsync.");

    const isAllowed = (file: string) =>
      !(compiler.options.untrusted || include.fromRoot) || isInside(this.root, file);
    // A file that appears at the plain path may win over the one that the host has found.
    for (const candidate of [plain, path])
      if (isAllowed(candidate)) dependencies.add(includer.path, candidate);

    const file = isAllowed(path) ? this.#open(path, name, include, includer) : undefined;
    if (file) checkFit(include, name, includer, file);
    else if (host.read || !isAllowed(path)) {
      if (include.otherwise) return include.otherwise;
      throw source.error(
        include.span,
        isAllowed(path) ? fileNotFound(name, path, !host.isEmpty) : outsideRoot(name),
      );
    }
    includer.setTarget(include, { path, file });
    return undefined;
  }

  #open(path: string, name: string, include: Include, includer: LinkedFile): LinkedFile | undefined {
    const { compiler, functions } = this.compilation;
    const language = includedLanguage(name, includer.secured.language, compiler.options);
    const key = keyOf(path, language);
    const depth = (includer.inclusion?.depth ?? 0) + 1;
    const known = this.#opened.get(key) ?? this.#published(key);
    // A chain that is too long must be refused even if another entry has linked the end of it.
    if (known && (known.linker === this || depth + known.height <= MAX_CALL_DEPTH)) return known;

    const refuse = (problem: Problem) => includer.source.error(include.span, problem);
    if (depth > MAX_CALL_DEPTH) throw refuse(includedTooDeeply(MAX_CALL_DEPTH));
    try {
      const isComputed = typeof include.path !== "string";
      const text = this.compilation.read(path, this.root, isComputed);
      if (text === undefined) return undefined;
      const isCopy = compiler.options.untrusted && this.#copies.isCopy(key, text);
      if (isCopy && !this.#copies.charge(key, text)) throw refuse(tooManyCopies(name));
      const secured = compiler.prepare({ filename: path, text }, language, functions);
      // The cache outlives the allowance, so data could fill it with copies.
      if (isCopy && isComputed) compiler.forget(path);
      if (secured.error) throw copyError(secured.error);

      const file = new LinkedFile(path, secured, this, { includer, include, depth });
      this.#opened.set(key, file);
      this.#pending.push(file);
      return file;
    } catch (cause) {
      if (cause instanceof TemplateError && cause.line) throw reachedFrom(cause, include, includer);
      const isOutside = (cause as { code?: unknown } | null)?.code === "outside-root";
      throw Object.assign(refuse(isOutside ? outsideRoot(name) : fileNotRead(name, cause)), { cause });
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

/** Sets `height` and `needsRoot`. `files` are in the order in which they were found. */
function measure(files: LinkedFile[], isUntrusted: boolean): void {
  const includers = new Graph<LinkedFile>();
  const needingRoot: LinkedFile[] = [];
  for (const file of files) {
    file.needsRoot =
      isUntrusted || file.secured.includes.some(({ path, fromRoot }) => fromRoot || typeof path !== "string");
  }
  for (const file of files.toReversed()) {
    if (file.needsRoot) needingRoot.push(file);
    for (const { file: included } of file.targets) {
      if (included === undefined) continue;
      file.height = Math.max(file.height, included.height + 1);
      includers.add(included, file);
      if (included.needsRoot) needingRoot.push(file);
    }
  }
  for (const file of includers.reach(needingRoot)) file.needsRoot = true;
}

/** Refuses an include that would lose a fill, or after which the escaper could not know where it is. */
function checkFit(include: Include, name: string, includer: LinkedFile, included: LinkedFile): void {
  const { source } = includer;
  const { endsInside, slots } = included.secured;
  const errors = include.fills
    .filter((fill) => !slots.has(fill.name))
    .slice(0, MAX_ERRORS)
    .map((fill) => source.error(fill.span, unknownSlot(fill.name, name, slots)));
  if (endsInside && isMarkup(includer.secured.language.escape))
    errors.unshift(source.error(include.span, includedFileUnfinished(name, endsInside)));
  const [first, ...others] = errors;
  if (first) throw Object.assign(first, { others });
}
