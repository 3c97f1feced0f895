// Apart from the dialects themselves, so that the public types do not lead to the compiler's.

export const DIALECT_NAMES = [
  "sigmath",
  "handlebars",
  "wiki",
  "wiki-2006",
  "miva",
  "mvt",
  "cml",
  "terremote",
] as const;

export type DialectName = (typeof DIALECT_NAMES)[number];

/** The dialect of a template whose name and options choose none. */
export const DEFAULT_DIALECT: DialectName = "sigmath";

/** The dialect of each file extension. */
export const EXTENSIONS: ReadonlyMap<string, DialectName> = new Map([
  ["sigil", "sigmath"],
  ["hbs", "handlebars"],
  ["handlebars", "handlebars"],
  ["wiki", "wiki"],
  ["mv", "miva"],
  ["mvt", "mvt"],
  ["cml", "cml"],
  ["terremote", "terremote"],
]);
