import { DIALECT_NAMES } from "../dialects/names.js";

export interface Flag {
  /** What its value is called in the help. A flag without one is a switch. */
  value?: string;
  short?: string;
  help: string;
}

export const FLAGS = {
  data: { short: "-d", value: "file", help: "JSON data; - is standard input" },
  out: { short: "-o", value: "path", help: "where to write" },
  watch: { short: "-w", help: "build again whenever a template changes" },
  check: { help: "write nothing, and fail if a file would change" },
  stdio: { help: "talk to the editor on standard input and output, which is the only way" },
  clientProcessId: { value: "id", help: "the editor's process, without which the server ends" },

  dialect: { value: "name", help: DIALECT_NAMES.join(", ") },
  escape: { value: "mode", help: "html, xml, csv, json or none (default: by the file's name)" },
  schemes: { value: "names", help: "more URL schemes that data may supply, separated by commas" },
  trim: { help: "drop indentation, and the last line end of each included file" },
  root: { value: "folder", help: "the folder that includes cannot leave, and where wiki names start" },
  functions: { value: "module", help: "a JavaScript module whose exports every template may call" },
  strict: { help: "using a missing value is an error" },
  untrusted: { help: "default limits on; no #import, no raw, no file outside the root" },
  "max-steps": { value: "n", help: "limit on the operations of a render" },
  "max-output": { value: "n", help: "limit on the length of the output" },
  "max-depth": { value: "n", help: "limit on nested includes and calls" },

  shared: { value: "file", help: "JSON that every file reads as $$name; - is standard input" },
  now: { value: "time", help: "the clock, as ISO 8601 (default: the current time)" },
  zone: { value: "name", help: "a time zone, such as Europe/Berlin (default: UTC)" },
  locale: { value: "tag", help: "for numbers, plurals, sorting and local dates (default: en-US)" },
  seed: { value: "text", help: "makes random numbers repeatable" },
  font: { value: "name=file", help: "a font for lengthw and truncatew; may be repeated" },
  page: { value: "title", help: "the wiki page that is shown, such as Help:Tea" },
  "site-name": { value: "name", help: "the wiki's name" },
  server: { value: "url", help: "the wiki's server, such as https://example.org" },
  "script-path": { value: "path", help: "the folder of the wiki's index.php, such as /w or /" },
  "article-path": { value: "path", help: "the path of a wiki page, such as /wiki/$1" },

  help: { short: "-h", help: "show this help" },
  version: { short: "-v", help: "show the version" },
} satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

const LIMIT_FLAGS: FlagName[] = ["max-steps", "max-output", "max-depth"];
export const CONTEXT_FLAGS: FlagName[] = [
  "shared",
  "now",
  "zone",
  "locale",
  "seed",
  "font",
  "page",
  "site-name",
  "server",
  "script-path",
  "article-path",
];
export const COMPILER_FLAGS: FlagName[] = [
  "dialect",
  "escape",
  "schemes",
  "trim",
  "root",
  "functions",
  "strict",
  "untrusted",
  ...LIMIT_FLAGS,
];
