// These types are apart from the dialects themselves, so that the public types do not lead to the compiler's.

/** These are Handlebars' own compile options. Other dialects ignore them. */
export interface HandlebarsOptions {
  /** Prints every value as it is. The option `escape` takes precedence. */
  noEscape?: boolean;
  /** Looks for a name in the contexts around the current one too. */
  compat?: boolean;
  /** A path that goes on from a missing value is an error. */
  assumeObjects?: boolean;
  /** These names always mean a helper. */
  knownHelpers?: Record<string, boolean>;
  /** No other name means a helper. */
  knownHelpersOnly?: boolean;
  /** Indents only the first line of an indented partial. */
  preventIndent?: boolean;
  /** A partial gets no context unless the call names one. */
  explicitPartialContext?: boolean;
  /** Keeps the line of a tag that stands alone on it. */
  ignoreStandalone?: boolean;
}

/** These options of the plugins concern only Handlebars. */
export const HANDLEBARS_OPTION_NAMES = [
  "handlebars",
  "noEscape",
  "compat",
  "assumeObjects",
  "knownHelpers",
  "knownHelpersOnly",
  "preventIndent",
  "explicitPartialContext",
  "ignoreStandalone",
];

/** `sigilate/handlebars` describes with this what it has registered. Its partials are never files. */
export interface Registered {
  /** These helpers are looked up in each render. */
  changing: ReadonlySet<string>;
  /** Tells whether a built-in helper is still registered. */
  isBuiltIn(name: string): boolean;
  /** Returns the most arguments that a helper can read. A call that fills them all needs no `options`. */
  readableArguments(name: string): number;
  /** A template may call `helperMissing` and `blockHelperMissing` by name. */
  allowsHooks: boolean;
}

export interface DialectOptions extends HandlebarsOptions {
  registered?: Registered;
  stringParams?: boolean;
  trackIds?: boolean;
}
