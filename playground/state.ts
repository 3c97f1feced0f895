import type { Options } from "../src/index.js";

export type Dialect = NonNullable<Options["dialect"]>;

export const DIALECTS: Record<Dialect, string> = {
  sigmath: "SigMath",
  handlebars: "Handlebars",
  wiki: "MediaWiki",
  "wiki-2006": "MediaWiki 2006",
  miva: "Miva Script",
  mvt: "Miva store",
  cml: "CML",
  terremote: "terRemote",
};

export const ESCAPES = {
  auto: "Automatic",
  html: "HTML",
  xml: "XML",
  csv: "CSV",
  json: "JSON",
  none: "None",
};

export interface File {
  name: string;
  source: string;
}

/** All that a link holds. */
export interface State {
  dialect: Dialect;
  escape: keyof typeof ESCAPES;
  /** The template, then the files that it may include. */
  files: [File, ...File[]];
  /** As typed, so it may not be JSON yet. */
  data: string;
}

/** What a worker is asked. With `cursor` it completes a name, and otherwise it compiles and renders. */
export interface Job extends State {
  cursor?: { file: number; offset: number };
}

export const MAX_FILES = 20;
export const MAX_NAME_LENGTH = 255;

export function isState(value: unknown): value is State {
  const { dialect, escape: mode, files, data } = (value ?? {}) as Record<string, unknown>;
  const isKeyOf = (table: object, key: unknown) => typeof key === "string" && Object.hasOwn(table, key);
  return (
    isKeyOf(DIALECTS, dialect) &&
    isKeyOf(ESCAPES, mode) &&
    typeof data === "string" &&
    Array.isArray(files) &&
    files.length > 0 &&
    files.length <= MAX_FILES &&
    files.every(isFile)
  );
}

function isFile(value: unknown): value is File {
  const { name, source } = (value ?? {}) as Record<string, unknown>;
  return typeof name === "string" && name.length <= MAX_NAME_LENGTH && typeof source === "string";
}
