/**
 * What every failure to compile or render throws.
 *
 * @example
 * try { compile("{{ nope() }}") } catch (error) { error.code } // "unknown-function"
 */
export class TemplateError extends Error {
  override name = "TemplateError";
  /** Stable, and listed in docs/errors.md. */
  declare code: string;
  /** The cause alone, without the place, frame and hint that `message` adds. */
  declare reason: string;
  declare filename?: string;
  /** Counted from 1. */
  declare line: number;
  /** Counted from 1, in UTF-16 code units. */
  declare column: number;
  /** The template's line with the place underlined, where the source is at hand. */
  declare frame?: string;
  declare hint?: string;
  /** Further errors that the same compilation found. */
  declare others?: TemplateError[];

  constructor(code: string, reason: string, options?: ErrorOptions) {
    super(reason, options);
    this.code = code;
    this.reason = reason;
  }
}

/** Runtime functions do not know where they were called; the template's `catch` adds that with `locate`. */
export function fail(code: string, reason: string): never {
  throw new TemplateError(code, reason);
}

/**
 * Gives an error the `"line:column"` that was being rendered. One that has a place already is on its
 * way out of an included file, and gains a link in the chain instead.
 */
export function locate(thrown: unknown, place: string, filename?: string): TemplateError {
  const error =
    thrown instanceof TemplateError ? thrown : new TemplateError("thrown", String(thrown), { cause: thrown });
  const { message, stack } = error;
  const where = `${filename ?? "template"}:${place}`;
  if (!error.line) {
    [error.line, error.column] = place.split(":").map(Number) as [number, number];
    error.filename = filename;
    error.message = `${where}: ${message} [${error.code}]`;
  } else if (!`${message}\n`.includes(`${where}\n`)) {
    error.message += `\n  reached from ${where}`;
  }
  error.stack = stack?.replace(message, () => error.message);
  return error;
}
