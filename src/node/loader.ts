import { type BigIntStats, readFileSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Warning } from "../diagnostics/problem.js";
import { checkOptions, type Options } from "../options.js";
import { decodeTemplate } from "./decode.js";
import { contains, shortPath } from "./paths.js";

export type Load = (path: string) => string | undefined;

export interface LoaderOptions {
  /** Read each file once and never look at it again. Default: notice edits. */
  cache?: boolean;
  /** Told of what is accepted, but probably not what the author meant. */
  onWarning?: (warning: Warning) => void;
}

export type ReaderOptions = LoaderOptions & Pick<Options, "dialect">;

/** Some file systems keep times to two seconds, so a file that young can change and keep its stamp. */
const TIME_RESOLUTION_MS = 2000n;

/** The codes that mean a missing file. Data may have chosen the name, so it may be no valid path at all. */
const NO_SUCH_FILE = new Set(["ENOENT", "ENOTDIR", "ENAMETOOLONG", "ELOOP", "ERR_INVALID_ARG_VALUE"]);

/** Takes a file URL as a string too, because that is how `import.meta.resolve` gives it. */
export const toPath = (path: string | URL) =>
  typeof path === "string" && !path.startsWith("file:///") ? path : fileURLToPath(path);

/**
 * A `load` option that reads the files in and below `root`, and no others, even through a link.
 * Relative paths start at `root`.
 *
 * @example
 * const load = createLoader("views");
 * compile('{{> "./card.sigil"}}', { load });
 */
export function createLoader(root: string | URL, options: LoaderOptions = {}): Load {
  checkOptions(options, "loader");
  const folder = resolve(toPath(root));
  const load = createReader(folder, options);
  return (path) => load(resolve(folder, path));
}

/** Reads templates by their absolute paths; without a `root`, from anywhere. */
export function createReader(root: string | undefined, { cache, onWarning, dialect }: ReaderOptions): Load {
  const files = new Map<string, { text: string; stamp?: string }>();
  return (path) => {
    const known = files.get(path);
    if (known && cache) return known.text;

    const stats = statFile(path);
    const stamp = stats && stampOf(stats);
    if (stamp !== undefined && stamp === known?.stamp) return known.text;

    files.delete(path);
    const allowed = root === undefined ? path : confine(root, path, stats !== undefined);
    if (stats === undefined) return undefined;
    const warnings: Warning[] = [];
    const text = decodeTemplate(
      readFileSync(allowed),
      shortPath(path),
      (warning) => warnings.push(warning),
      dialect,
    );
    files.set(path, { text, stamp });
    if (text !== known?.text) for (const warning of warnings) onWarning?.(warning);
    return text;
  };
}

function statFile(path: string): BigIntStats | undefined {
  try {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats?.isFile() ? stats : undefined;
  } catch (error) {
    if (NO_SUCH_FILE.has((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
}

/** A text that changes whenever the file does, or undefined if the file is too young for that to hold. */
function stampOf({ dev, ino, size, mtimeNs, ctimeNs, ctimeMs }: BigIntStats): string | undefined {
  return BigInt(Date.now()) - ctimeMs < TIME_RESOLUTION_MS
    ? undefined
    : `${dev}:${ino}:${size}:${mtimeNs}:${ctimeNs}`;
}

/** The path to read. One outside the root gets the same answer whether or not it exists. */
function confine(root: string, path: string, exists: boolean): string {
  const real = exists ? realpathSync(path) : path;
  if (contains(exists ? realpathSync(root) : root, real)) return real;
  const message = `The file ${shortPath(path)} is outside the root folder, ${shortPath(root)}.`;
  throw Object.assign(new Error(message), { code: "outside-root" });
}
