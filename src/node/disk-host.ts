import { dirname, relative, resolve } from "node:path";
import type { Compilation } from "../compiler/compilation.js";
import type { CompilerHost } from "../compiler/host.js";
import { createReader, type Load, type ReaderOptions } from "./loader.js";
import { contains, shortPath, withSlashes } from "./paths.js";
import { listFiles } from "./walk.js";

export interface DiskOptions extends ReaderOptions {
  /** An absolute path. */
  root?: string;
  untrusted?: boolean;
}

/** A template and its root, by the paths that the compiler knows them by. */
export interface Location {
  filename: string;
  root: string;
}

/** The file system as the compiler's host. Without a root, an untrusted template is confined to its own folder. */
export class DiskHost implements CompilerHost {
  /** The folder from which relative paths start. */
  readonly cwd = process.cwd();
  readonly list = listFiles;
  /** By the root that confines each. */
  readonly #readers = new Map<string | undefined, Load>();

  constructor(private readonly options: DiskOptions) {}

  /** Takes absolute paths. `root` is for a file that is compiled as a part of another template. */
  locate(path: string, root = this.options.root ?? dirname(path)): Location {
    // Relative names keep messages short and built modules free of the machine's folders.
    // The compiler compares them as text, so they are all relative or none is.
    const isNear = contains(this.cwd, root) && contains(this.cwd, path);
    const nameOf = (absolute: string) => withSlashes(isNear ? relative(this.cwd, absolute) : absolute);
    return { filename: nameOf(path), root: nameOf(root) };
  }

  absolute(path: string): string {
    return resolve(this.cwd, path);
  }

  read(path: string, root: string): string | undefined {
    const { options } = this;
    const confinedTo = options.root ?? (options.untrusted ? this.absolute(root) : undefined);
    const read = this.#readers.get(confinedTo) ?? createReader(confinedTo, options);
    this.#readers.set(confinedTo, read);
    return read(this.absolute(path));
  }
}

/** Reads a template that must exist, so that the compilation notices when it changes. */
export function readEntry(compilation: Compilation, location: Location): Location & { text: string } {
  const text = compilation.read(location.filename, location.root);
  if (text !== undefined) return { ...location, text };
  const message = `Cannot find the template ${shortPath(location.filename)}.`;
  throw Object.assign(new Error(message), { code: "ENOENT" });
}
