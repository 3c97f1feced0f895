import { isUtf8 } from "node:buffer";
import { readFileSync, realpathSync } from "node:fs";
import { isAbsolute, relative, resolve } from "node:path";
import type { CompilerHost } from "../src/compiler/host.js";
import { isInside } from "../src/compiler/paths.js";
import { decodeTemplate, type Warn } from "../src/node/decode.js";
import { findInPackage } from "../src/node/packages.js";
import { isFile } from "../src/node/paths.js";
import { listFiles } from "../src/node/walk.js";
import type { Bundler } from "./bundler.js";
import { withoutQuery, withSlashes } from "./ids.js";
import type { SuppliedSources } from "./supplied.js";

/**
 * The bundler as the compiler's host. The compiler knows each file by its name from `base`, so that no path
 * of this machine gets into a bundle.
 */
export class BundlerHost implements CompilerHost {
  searchFolders: string[] | undefined;
  /** The ids that are no paths. */
  readonly #virtual = new Set<string>();
  /** The sources that other plugins have supplied for includes, by id. */
  readonly #sources = new Map<string, string | undefined>();

  constructor(
    private readonly bundler: Bundler,
    private readonly supplied: SuppliedSources,
    private readonly base: string,
    private readonly isConfined: boolean,
  ) {}

  nameOf(file: string): string {
    if (isAbsolute(file)) return withSlashes(relative(this.base, file));
    this.#virtual.add(file);
    return file;
  }

  fileOf(name: string): string {
    return this.#virtual.has(name) ? name : resolve(this.base, name);
  }

  read(name: string, root: string): string | undefined {
    const file = this.fileOf(name);
    if (!isFile(file)) return this.#sources.get(file);
    if (this.#leavesRoot(file, root))
      throw Object.assign(new Error("It is outside the root."), { code: "outside-root" });
    return decodeTemplate(readFileSync(file), name);
  }

  async resolve(written: string, includerName = ""): Promise<string | undefined> {
    const includer = this.fileOf(includerName);
    // As under `compile`, "card.sigil" is the file beside the includer before it is a package.
    // A bundler would also cut a name such as "./Why?.sigil" short.
    const isPlain = !written.startsWith(".") || /[?#]/.test(written);
    if (isPlain && isFile(resolve(includer, "..", written))) return undefined;
    const found = await this.bundler.resolve(written, includer);
    if (!found || found.external) {
      // Rollup alone knows no packages, and a template cannot be left external, since it has to be compiled.
      const inPackage = isAbsolute(includer) ? findInPackage(written, includer) : undefined;
      return inPackage && this.nameOf(inPackage.file);
    }

    const file = withoutQuery(found.id);
    const name = this.nameOf(file);
    if (!isFile(file)) this.#sources.set(this.fileOf(name), await this.supplied.get(this.bundler, found.id));
    return name;
  }

  list(root: string): string[] {
    const files = listFiles(this.fileOf(root)).filter((file) => !this.#leavesRoot(file, root));
    return files.map((file) => this.nameOf(file));
  }

  /** A link inside the root may lead out of it. */
  #leavesRoot(file: string, root: string): boolean {
    const real = (path: string) => withSlashes(realpathSync(path));
    return this.isConfined && !isInside(real(this.fileOf(root)), real(file));
  }
}

/** Rolldown refuses a file that is not UTF-8. This loads it as Rollup does, for `decodeLoaded` to put right. */
export function loadMisencoded(file: string): string | null {
  const bytes = isFile(file) ? readFileSync(file) : undefined;
  return bytes && !isUtf8(bytes) ? bytes.toString() : null;
}

/** Bundlers read every file as UTF-8. Unless another plugin has supplied or changed `code`, read it properly. */
export function decodeLoaded(code: string, file: string, name: string, warn: Warn): string {
  if (!isFile(file)) return code;
  const bytes = readFileSync(file);
  const isUntouched = bytes.toString().replace(/^\ufeff/, "") === code.replace(/^\ufeff/, "");
  return isUntouched ? decodeTemplate(bytes, name, warn) : code;
}
