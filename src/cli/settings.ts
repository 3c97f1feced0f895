import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { resolveModule } from "../node/modules.js";
import type { FileOptions } from "../node/views.js";
import { checkOptions, type Options } from "../options.js";
import type { Arguments } from "./arguments.js";
import { UsageError } from "./command.js";
import type { FlagName } from "./flags.js";

/** The compiler's options, as the flags give them. */
export interface Settings extends FileOptions {
  /** An absolute path. */
  root?: string;
  /** Where `functions` came from: an absolute path, or the name of a package. */
  functionsModule?: string;
}

export async function settingsOf(args: Arguments): Promise<Settings> {
  const options = {
    dialect: args.get("dialect") as Options["dialect"],
    escape: args.get("escape") as Options["escape"],
    schemes: args.all("schemes").flatMap((names) => names.split(",").map((name) => name.trim())),
    trim: args.has("trim"),
    strict: args.has("strict"),
    untrusted: args.has("untrusted"),
    limits: {
      steps: limitOf(args, "max-steps"),
      output: limitOf(args, "max-output"),
      depth: limitOf(args, "max-depth"),
    },
  };
  try {
    checkOptions(options, "views");
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
  const root = args.get("root");
  if (root !== undefined && !statSync(root, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`--root must be a folder, and ${root} is not one.`);
  }
  return { ...options, root: root && resolve(root), ...(await functionsOf(args.get("functions"))) };
}

function limitOf(args: Arguments, flag: FlagName): number | undefined {
  const text = args.get(flag);
  if (text === undefined) return undefined;
  if (!/^\d[\d_]*(?:e\d+)?$/.test(text))
    throw new UsageError(`--${flag} must be a whole number, not "${text}".`);
  return Number(text.replaceAll("_", ""));
}

async function functionsOf(
  given: string | undefined,
): Promise<Pick<Settings, "functions" | "functionsModule">> {
  if (given === undefined) return {};
  const isFile = existsSync(given);
  try {
    if (!isFile && /^[./]/.test(given)) throw new Error("there is no such file");
    const url = isFile ? pathToFileURL(given).href : await resolveModule(given, "sigilate");
    return { functions: await import(url), functionsModule: isFile ? resolve(given) : given };
  } catch (cause) {
    throw new Error(`Cannot load the functions in ${given}: ${(cause as Error)?.message ?? cause}`, {
      cause,
    });
  }
}
