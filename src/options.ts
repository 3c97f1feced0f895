import { type Limits, MAX_CALL_DEPTH } from "../runtime/limits/budget.js";
import { nearMissOf } from "./diagnostics/near-miss.js";
import { didYouMean } from "./diagnostics/suggest.js";
import { DIALECT_NAMES, type DialectName } from "./dialects/names.js";
import { HANDLEBARS_OPTION_NAMES, type HandlebarsOptions } from "./dialects/options.js";

export type Escape = "html" | "xml" | "csv" | "json" | "none";

export interface Options extends HandlebarsOptions {
  /** Default: by `filename`, else `"sigmath"`. */
  dialect?: DialectName;
  /** Names the template in errors, chooses its dialect and escaping, and is where its includes start from. */
  filename?: string;
  /** Default: by `filename` and dialect. */
  escape?: Escape;
  /** More URL schemes that data may supply, such as `["notes"]`. */
  schemes?: readonly string[];
  /** Drops the indentation of lines, and the last line end of each included file. */
  trim?: boolean;
  /** The source of an included file, or undefined if there is none. `path` is resolved against the includer's. */
  load?: (path: string) => string | undefined;
  /** The folder that computed names and untrusted templates cannot leave. Default: that of `filename`. */
  root?: string;
  /** The host's own functions, which every template may call. */
  // biome-ignore lint/suspicious/noExplicitAny: any function will do, whatever it takes
  functions?: Record<string, (...args: any[]) => unknown>;
  /** Using a missing value is an error. */
  strict?: boolean;
  /** Turns the default limits on, and refuses `#import` and `raw`. */
  untrusted?: boolean;
  limits?: Limits;
}

export interface PrecompileOptions extends Omit<Options, "functions"> {
  /** The module whose exports every template may call. */
  functions?: Options["functions"] | { module: string; names: string[] };
  /** The files in and below the root. An include whose name is computed imports those that it could mean. */
  list?: (root: string) => string[];
}

const UNTRUSTED_LIMITS = { steps: 5_000_000, output: 10_000_000, depth: 100 };
const NO_LIMITS = { steps: Infinity, output: Infinity, depth: MAX_CALL_DEPTH };

/** The limits in force, or undefined if the template is to pay for none. */
export function limitsOf({
  limits = {},
  untrusted,
}: Pick<Options, "limits" | "untrusted">): Required<Limits> | undefined {
  const defaults = untrusted ? UNTRUSTED_LIMITS : NO_LIMITS;
  if (!untrusted && Object.values(limits).every((limit) => limit === undefined)) return undefined;
  const { steps = defaults.steps, output = defaults.output, depth = defaults.depth } = limits;
  return { steps, output, depth: Math.min(depth, MAX_CALL_DEPTH) };
}

const COMMON = ["dialect", "escape", "schemes", "trim", "root", "functions", "strict", "untrusted", "limits"];
const LOADER = ["cache", "onWarning"];

/** The options that each way of using the compiler takes. */
const OPTION_NAMES = {
  compile: [...COMMON, "filename", "load"],
  precompile: [...COMMON, "filename", "load", "list"],
  loader: LOADER,
  views: [...COMMON, ...LOADER],
  express: [...COMMON, ...LOADER, "context"],
  eleventy: [...COMMON, "onWarning", "context"],
  plugin: [...COMMON, "include", "exclude", "types", ...HANDLEBARS_OPTION_NAMES],
};

/** Throws a TypeError for the caller's own mistakes. A misspelt `untrusted` must not mean a trusted template. */
export function checkOptions(options: object, driver: keyof typeof OPTION_NAMES): void {
  const names = OPTION_NAMES[driver];
  for (const key of Object.keys(options)) {
    if (names.includes(key)) continue;
    // Programs pass their whole configuration to the other drivers, so those refuse only near misses.
    if (driver === "plugin") checkChoice("option", key, names);
    const meant = nearMissOf(key, names);
    if (meant) throw new TypeError(`Unknown option "${key}". Did you mean "${meant}"?`);
  }
  if (driver !== "loader") checkValues(options);
  if (driver === "plugin") checkHandlebarsOption(options);
  const { functions } = options as { functions?: unknown };
  if (driver === "plugin" && functions !== undefined && typeof functions !== "string") {
    throw new TypeError(
      'A bundle imports its functions, so `functions` must be a path, such as "./helpers.js".',
    );
  }
}

function checkHandlebarsOption({ handlebars = false }: { handlebars?: unknown }): void {
  if (typeof handlebars === "boolean") return;
  const { partials = [], helpers = "" } = (handlebars ?? {}) as Record<string, unknown>;
  if (
    typeof handlebars !== "object" ||
    ![partials, [helpers]].flat().every((path) => typeof path === "string")
  ) {
    throw new TypeError(
      'The option `handlebars` is true, or paths as in { partials: ["partials"], helpers: "./helpers.js" }.',
    );
  }
  for (const key of Object.keys(handlebars ?? {}))
    checkChoice("key of handlebars", key, ["partials", "helpers"]);
}

function checkValues({ dialect, escape: mode, limits = {}, schemes = [] }: Options): void {
  checkChoice("dialect", dialect, DIALECT_NAMES);
  checkChoice("escaping", mode, ["html", "xml", "csv", "json", "none"]);
  checkSchemes(schemes);
  for (const [name, limit] of Object.entries(limits)) {
    checkChoice("limit", name, Object.keys(NO_LIMITS));
    if (limit !== undefined && !(typeof limit === "number" && limit >= 0)) {
      throw new TypeError(`The ${name} limit must be a number from 0 up, not ${String(limit)}.`);
    }
  }
}

function checkSchemes(schemes: readonly string[]): void {
  if (!Array.isArray(schemes)) throw new TypeError('The schemes must be a list of names, such as ["notes"].');
  for (const scheme of schemes) {
    if (typeof scheme !== "string" || !/^[a-z][a-z\d+.-]*$/i.test(scheme)) {
      throw new TypeError(
        `"${String(scheme)}" is not the name of a scheme. Write it without a colon, as in "notes".`,
      );
    }
    if (/^(?:java|vb)script$/i.test(scheme)) {
      throw new TypeError(`The scheme "${scheme}" would run data as code, so it cannot be allowed.`);
    }
  }
}

function checkChoice(what: string, given: string | undefined, choices: readonly string[]): void {
  if (given === undefined || choices.includes(given)) return;
  const advice = didYouMean(String(given), choices) ?? `Choose from ${choices.join(", ")}.`;
  throw new TypeError(`Unknown ${what} "${given}". ${advice}`);
}
