import type { Edit } from "../diagnostics/edit.js";
import type { Source } from "../diagnostics/source.js";
import type { DeclaredTypes } from "../ir/declared.js";
import type { HostFunction, NodeOf, Statement } from "../ir/nodes.js";
import type { DialectOptions } from "./options.js";

/** The options that change how a template is read. */
export interface Settings {
  /** Using a missing value is an error. */
  strict: boolean;
  /** Refuse whatever imports code or skips escaping. */
  untrusted: boolean;
  /** A later pass escapes each `output` for its place, so the dialect must not encode it as well. See `lowersByEscaping`. */
  escaped: boolean;
  /** No escaping was asked for or ruled out, so a dialect with `escapesItself` uses its own. */
  ownEscaping: boolean;
  options: DialectOptions;
  /** The host's functions by name. They take the place of built-in ones of the same name. */
  hosts: ReadonlyMap<string, HostFunction>;
}

export interface Parsed {
  body: Statement[];
  /** The data's keys that the template reads, if `body` does not show them as members of `data`. */
  inputs?: string[];
  /** The bodies of the components that the file defines. They share no variable with `body` or each other. */
  parts?: Map<string, Statement[]>;
  /** These includes are checked but never rendered. They name the components that it takes from other files. */
  uses?: NodeOf<"include">[];
  declared?: DeclaredTypes;
}

/** A language: text in, IR out. It reports through `source`, and knows nothing of what follows. */
export interface Dialect {
  /** Its names match the data's keys in any case. */
  ignoresCase?: boolean;
  /** A file's name chooses its escaping, as in `feed.xml.sigil`. Without this, the default is no escaping. */
  escapesByFilename?: boolean;
  /** Its files are markup, and by default it escapes values by its own rules. It needs `lowersByEscaping`. */
  escapesItself?: boolean;
  /** Its host functions include the helpers that a driver has beside the option `functions`. */
  takesHelpers?: boolean;
  /** An included file's extension chooses its dialect. Without this, the file is in the includer's. */
  includesOtherDialects?: boolean;
  /** It reads `Settings.escaped`, so a file is parsed once with escaping and once without. */
  lowersByEscaping?: boolean;
  /** Without escaping, every `output` is a string already, so no pass has to convert it. */
  outputsStrings?: boolean;
  /** Line ends are syntax, and those of a file on disk become LF as it is read. */
  normalizesLineEnds?: boolean;
  /** Its IR is sound even after it has reported a fault, so the later stages can look for more. */
  recovers?: boolean;
  parse(source: Source, settings: Settings): Parsed;
  /** For `evaluate`: statements that print one expression, written as the language's reference does. */
  parseExpression(source: Source, settings: Settings): Parsed;
  /** Returns the edits that tidy a template, in source order. It throws if there is a syntax error. */
  format?(source: Source): Edit[];
}
