import { createHash } from "node:crypto";
import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { languageOf } from "../compiler/language.js";
import type { Variant } from "../compiler/module.js";
import { contains, withSlashes } from "../node/paths.js";
import type { Settings } from "./settings.js";

/** A variant with absolute paths, whose root is chosen. */
export type RootedVariant = Variant & { root: string };

const RENAMED = new Map([
  // What lies above the base must still land inside the output.
  ["..", "_up"],
  // Node.js would take a module in a folder of this name for CommonJS, and npm and Git would leave it out.
  ["node_modules", "_packages"],
]);

/** Where a build puts each module. */
export class OutputFolder {
  /** The folder that the output mirrors. */
  readonly #base: string;
  readonly #out: string;

  constructor(
    operands: string[],
    out: string,
    private readonly settings: Settings,
  ) {
    const isFolder = (path: string) => statSync(path, { throwIfNoEntry: false })?.isDirectory();
    const folders = operands.map((operand) => resolve(isFolder(operand) ? operand : dirname(operand)));
    this.#base = folders.reduce(commonFolder);
    // Node resolves a module's imports from where it really is.
    this.#out = realPath(resolve(out));
  }

  /** A file as it is compiled when it is named on the command line. */
  defaultVariant(path: string): RootedVariant {
    return { path, language: languageOf(path, this.settings), root: this.settings.root ?? dirname(path) };
  }

  /** The path of a variant's module, without `.js`. */
  stem(variant: RootedVariant): string {
    const steps = relative(this.#base, variant.path).split(sep);
    const stem = join(this.#out, ...steps.map((step) => RENAMED.get(step) ?? step.replace(/:$/, "")));
    const key = keyOf(variant);
    if (key === keyOf(this.defaultVariant(variant.path))) return stem;
    return `${stem}.${createHash("sha256").update(key).digest("hex").slice(0, 8)}`;
  }
}

/** The specifier that imports `target` from a module in `folder`. It is a URL, in which three signs are special. */
export function specifierOf(folder: string, target: string): string {
  const path = relative(folder, target);
  if (isAbsolute(path)) return pathToFileURL(target).href;
  return withSlashes(path)
    .replace(/[%#?]/g, encodeURIComponent)
    .replace(/^(?!\.\.(?:\/|$))/, "./");
}

/** Tells the variants of one file apart, and is the same on any machine. */
const keyOf = ({ path, language, root }: RootedVariant) =>
  `${language.dialect} ${language.escape} ${withSlashes(relative(dirname(path), root))}`;

function commonFolder(folder: string, other: string): string {
  return contains(folder, other) || dirname(folder) === folder
    ? folder
    : commonFolder(dirname(folder), other);
}

function realPath(path: string): string {
  return existsSync(path) || dirname(path) === path
    ? realpathSync(path)
    : join(realPath(dirname(path)), basename(path));
}
