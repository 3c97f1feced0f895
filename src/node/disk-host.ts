import { dirname, isAbsolute, relative, resolve } from "node:path";
import type { Compilation } from "../compiler/compilation.js";
import type { CompilerHost } from "../compiler/host.js";
import { createReader, type Load, type ReaderOptions } from "./loader.js";
import { findInPackage } from "./packages.js";
import { contains, isFile, isRelative, shortPath, withSlashes } from "./paths.js";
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
  /** The folder of the package to which each file belongs that an include has led to, by the file's absolute path. */
  readonly #packageFolders = new Map<string, string>();

  /** The readers are kept by the root that confines each. */
  constructor(
    private readonly options: DiskOptions,
    private readonly readers = new Map<string | undefined, Load>(),
  ) {}

  /** A host that shares what this one has read, but not the packages that its templates have opened up. */
  fork(): DiskHost {
    return new DiskHost(this.options, this.readers);
  }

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

  isInPackage(path: string): boolean {
    return this.#packageFolders.has(this.absolute(path));
  }

  /** Finds a package's file, unless the name also means a file beside the includer. */
  resolve(name: string, includerName = ""): string | undefined {
    // Most names are relative, and this is asked again whenever a view is checked for edits.
    if (isRelative(name) && this.#packageFolders.size === 0) return undefined;
    const includer = this.absolute(includerName);
    const beside = resolve(includer, "..", name);
    const found = isRelative(name) || isFile(beside) ? undefined : findInPackage(name, includer);
    // A package's templates may include their neighbours, and nothing else that lies outside the root.
    const folder = found?.folder ?? this.#packageFolders.get(includer);
    const file = found?.file ?? beside;
    if (folder && contains(folder, file) && !this.options.untrusted) this.#packageFolders.set(file, folder);
    return found && this.nameLike(includerName, file);
  }

  /** Names a file as its includer is named: by an absolute path, or by a relative one. */
  protected nameLike(includer: string, file: string): string {
    return withSlashes(isAbsolute(includer) ? file : relative(this.cwd, file));
  }

  read(path: string, root: string): string | undefined {
    const { options } = this;
    const file = this.absolute(path);
    const ownRoot = options.root ?? (options.untrusted ? this.absolute(root) : undefined);
    const confinedTo = ownRoot && (this.#packageFolders.get(file) ?? ownRoot);
    const read = this.readers.get(confinedTo) ?? createReader(confinedTo, options);
    this.readers.set(confinedTo, read);
    return read(file);
  }
}

/** Reads a template that must exist, so that the compilation notices when it changes. */
export function readEntry(compilation: Compilation, location: Location): Location & { text: string } {
  const text = compilation.read(location.filename, location.root);
  if (text !== undefined) return { ...location, text };
  const message = `Cannot find the template ${shortPath(location.filename)}.`;
  throw Object.assign(new Error(message), { code: "ENOENT" });
}
