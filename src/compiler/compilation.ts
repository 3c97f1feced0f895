import { normalizePath } from "../../runtime/strings/path.js";
import type { Source } from "../diagnostics/source.js";
import type { Compiler, HostFunctions } from "./compiler.js";
import { Graph } from "./graph.js";
import type { CompilerHost } from "./host.js";
import type { Language } from "./language.js";
import type { LinkedFile } from "./linked-file.js";
import { Linker } from "./linker.js";
import { folderOf } from "./paths.js";

/** A template that a driver asks for, as opposed to one that an include leads to. */
export interface Entry {
  filename?: string;
  /** A `Source` stands for a template that is only a part of its file. It is not cached. */
  text: string | Source;
  /** Default: the folder of `filename`. */
  root?: string;
  /** Set where an includer has chosen it. Unlike the option `escape`, it does not bind further files. */
  language?: Language;
  /** The text is one expression, for `evaluate`. */
  isExpression?: boolean;
}

interface Read {
  path: string;
  root: string;
  /** Undefined for a missing file. */
  result: string | undefined | Failure;
}

interface Resolution {
  name: string;
  includer: string | undefined;
  answer: string | undefined | Failure | Promise<unknown>;
}

interface Failure {
  failure: string;
}

/** Data can ask for any number of files that do not exist. Past this many, starting over is cheaper than checking. */
const MAX_MISSES = 1000;

/**
 * The files at one moment: one build, one request to a dev server, or the life of one compiled template.
 * It reads and links each file once, and records what depends on what. After a change, start another.
 */
export class Compilation {
  /** The files that are linked without an error, by the keys of `Linker`. */
  readonly linked = new Map<string, LinkedFile>();
  /** Leads from each path to those that its includes looked for, whether or not they exist or compile. */
  readonly dependencies = new Graph<string>();
  readonly #reads = new Map<string, Read>();
  readonly #resolved = new Map<string, Resolution>();
  readonly #listings = new Map<string, string[] | undefined>();
  #misses = 0;

  constructor(
    readonly compiler: Compiler,
    readonly host: CompilerHost,
    readonly functions: HostFunctions,
  ) {}

  /** Links a template and every file that it reaches by constant names. */
  link(entry: Entry): LinkedFile {
    return this.linker(entry).linkAll(entry);
  }

  /** The same as `link`, for a host whose `resolve` returns promises. */
  linkAsync(entry: Entry): Promise<LinkedFile> {
    return this.linker(entry).linkAllAsync(entry);
  }

  linker({ root, filename }: Entry): Linker {
    return new Linker(this, root === undefined ? folderOf(filename) : normalizePath(root));
  }

  /** Asks the host until it has given a text. `isComputed` marks a path that data may have chosen. */
  read(path: string, root: string, isComputed = false): string | undefined {
    // Only untrusted templates are confined to a root that differs from one to the next.
    const key = this.compiler.options.untrusted ? `${root}\0${path}` : path;
    const known = this.#reads.get(key);
    if (typeof known?.result === "string") return known.result;

    const record = (result: Read["result"]) => {
      // The first answer is the one that was compiled.
      if (known) return;
      if (isComputed && typeof result !== "string" && ++this.#misses > MAX_MISSES) return;
      this.#reads.set(key, { path, root, result });
    };
    try {
      const text = this.host.read?.(path, root) ?? undefined;
      if (text === undefined) this.compiler.forget(path);
      record(text);
      return text;
    } catch (error) {
      record(failureOf(error));
      throw error;
    }
  }

  /** Asks the host once. A promise is replaced by its outcome before it resolves. */
  resolve(name: string, includer: string | undefined): Resolution["answer"] {
    if (!this.host.resolve) return undefined;
    const key = `${includer}\0${name}`;
    const known = this.#resolved.get(key);
    if (known) return known.answer;

    const resolution = { name, includer, answer: ask(this.host, name, includer) };
    const keep = (answer: unknown) => Object.assign(resolution, { answer });
    if (resolution.answer instanceof Promise) keep(resolution.answer.catch(failureOf).then(keep));
    this.#resolved.set(key, resolution);
    return resolution.answer;
  }

  /** Asks the host once. Undefined if it cannot list files. */
  list(root: string): string[] | undefined {
    if (!this.#listings.has(root)) this.#listings.set(root, this.host.list?.(root));
    return this.#listings.get(root);
  }

  /** Every path that was read or looked for. */
  get paths(): string[] {
    return Array.from(this.#reads.values(), ({ path }) => path);
  }

  /** Whether any of `paths` has changed, appeared or gone, or an include's name has come to mean another file. */
  isOutdated(): boolean {
    if (this.#misses > MAX_MISSES) return true;
    for (const { name, includer, answer } of this.#resolved.values())
      if (!isSame(answer, ask(this.host, name, includer))) return true;
    for (const read of this.#reads.values()) if (hasChanged(read, this.host)) return true;
    return false;
  }

  /**
   * The paths that have changed, appeared or gone, and all that depend on them. The files are read through
   * the `next` compilation, so that no edit can fall between the comparison and the next build.
   */
  outdatedPaths(next: Compilation): Set<string> {
    // The names come first, since a host may allow a file only once a name has led to it.
    const redirected = [...this.#resolved.values()]
      .filter(({ name, includer, answer }) => !isSame(answer, next.resolve(name, includer)))
      .map(({ includer = "" }) => normalizePath(includer));
    const changed = [...this.#reads.values()].filter((read) => hasChanged(read, next));
    return this.dependencies.reversed().reach([...redirected, ...changed.map(({ path }) => path)]);
  }
}

function hasChanged({ path, root, result }: Read, files: Pick<CompilerHost, "read">): boolean {
  try {
    return (files.read?.(path, root) ?? undefined) !== result;
  } catch (error) {
    return !isSame(result, failureOf(error));
  }
}

function ask(host: CompilerHost, name: string, includer: string | undefined): Resolution["answer"] {
  try {
    return host.resolve?.(name, includer);
  } catch (error) {
    return failureOf(error);
  }
}

const isSame = (one: Resolution["answer"], other: Resolution["answer"]) =>
  one === other || JSON.stringify(one) === JSON.stringify(other);

const failureOf = (error: unknown) => ({ failure: error instanceof Error ? error.message : "" });
