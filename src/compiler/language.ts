import { dialectNamed } from "../dialects/index.js";
import { DEFAULT_DIALECT, type DialectName, EXTENSIONS } from "../dialects/names.js";
import type { NodeOf } from "../ir/nodes.js";
import type { Escape, Options } from "../options.js";

/** How one file is read and escaped. */
export interface Language {
  dialect: DialectName;
  /** With `"own"`, the dialect escapes the file's values itself. */
  escape: Escape | "own";
}

type Mode = Language["escape"];

type LanguageOptions = Pick<Options, "dialect" | "escape">;

const XML_FORMATS = new Set("xml svg rss atom xsl xslt xsd kml gpx opml plist".split(" "));

const DATA_FORMATS = new Map<string, Escape>([
  ["csv", "csv"],
  ["tsv", "csv"],
  ["json", "json"],
  ["jsonl", "json"],
]);

/** A name that is not listed, as in `user.card.sigil`, gets HTML's escaping, which is the safer mistake. */
const TEXT_FORMATS = new Set(
  `txt text md markdown mdx rst adoc json5 yaml yml toml ini conf cfg env properties log
  ics vcf eml tex sql graphql sh css scss js mjs cjs ts py bbcode`.split(/\s+/),
);

/** A file's extensions in lower case, the last one first. */
function extensionsOf(filename = ""): string[] {
  const name = filename.slice(Math.max(filename.lastIndexOf("/"), filename.lastIndexOf("\\")) + 1);
  return name.toLowerCase().split(".").slice(1).reverse();
}

/** The dialect that a file's name stands for, if any. */
export function dialectOfFile(filename: string | undefined): DialectName | undefined {
  return EXTENSIONS.get(extensionsOf(filename)[0] ?? "");
}

export function languageOf(filename: string | undefined, options: LanguageOptions): Language {
  const dialect = options.dialect ?? dialectOfFile(filename) ?? DEFAULT_DIALECT;
  const { escapesByFilename, escapesItself } = dialectNamed(dialect);
  return {
    dialect,
    escape: options.escape ?? (escapesByFilename ? escapeOfFile(filename) : escapesItself ? "own" : "none"),
  };
}

/** The extension that says what a file renders: "csv" for both `stock.csv` and `stock.csv.sigil`. */
export function formatOfFile(filename: string | undefined): string {
  const [last = "", inner = ""] = extensionsOf(filename);
  const dialect = EXTENSIONS.get(last);
  return dialect && dialectNamed(dialect).escapesByFilename ? inner : last;
}

function escapeOfFile(filename: string | undefined): Escape {
  const format = formatOfFile(filename);
  if (XML_FORMATS.has(format)) return "xml";
  return DATA_FORMATS.get(format) ?? (TEXT_FORMATS.has(format) ? "none" : "html");
}

export const isMarkup = (mode: Mode) => mode === "html" || mode === "xml";
export const isDataFormat = (mode: Mode) => mode === "csv" || mode === "json";
export const rendersMarkup = ({ escape: mode }: Language) => mode === "own" || isMarkup(mode);

/** A dialect that has escaped its values leaves the passes nothing to do. */
export const escapeForPasses = ({ escape: mode }: Language): Escape => (mode === "own" ? "none" : mode);

/** The language of an included file before it inherits any escaping. Most dialects include only their own kind. */
export function ownLanguage(filename: string, includer: Language, options: LanguageOptions): Language {
  const dialect = dialectNamed(includer.dialect).includesOtherDialects
    ? (dialectOfFile(filename) ?? includer.dialect)
    : includer.dialect;
  return languageOf(filename, { dialect, escape: options.escape });
}

/** Markup within markup, and a file that is named as plain text within CSV or JSON, are escaped by the includer's rules. */
export function includedLanguage(filename: string, includer: Language, options: LanguageOptions): Language {
  const own = ownLanguage(filename, includer, options);
  const inherits = isDataFormat(includer.escape)
    ? own.escape === "none" && dialectNamed(own.dialect).escapesByFilename
    : isMarkup(own.escape) && isMarkup(includer.escape);
  return inherits ? { ...own, escape: includer.escape } : own;
}

/** The name that decides how an include is escaped. Of a computed name only the constant end counts. */
export function writtenName({ path }: NodeOf<"include">): string {
  return typeof path === "string" ? path : `_${path.pattern.at(-1)}`;
}

/**
 * The language of the file `name` where `include` renders it. Data may choose the file, but not its escaping:
 * the includer's code is made for one kind of output.
 */
export function languageIn(
  include: NodeOf<"include">,
  name: string,
  includer: Language,
  options: LanguageOptions,
): Language {
  const language = includedLanguage(name, includer, options);
  if (typeof include.path === "string" || includer.escape === "none") return language;
  return { ...language, escape: includedLanguage(writtenName(include), includer, options).escape };
}
