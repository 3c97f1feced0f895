/**
 * Every failure to compile or render a template throws this error.
 *
 * @example
 * try { compile("{{ nope() }}") } catch (error) { error.code } // "unknown-function"
 */
export class TemplateError extends Error {
  override name = "TemplateError";
  /** The code is stable, and is listed in docs/errors.md. */
  declare code: string;
  /** The reason is the cause alone, without the position, frame and hint that `message` adds. */
  declare reason: string;
  declare filename?: string;
  /** Lines count from 1. */
  declare line: number;
  /** Columns count from 1, in UTF-16 code units. */
  declare column: number;
  /**
   * The frame shows the template's line with the fault underlined. It is absent if the source is not
   * available.
   */
  declare frame?: string;
  declare hint?: string;
  /** Lists the further errors that the same compilation found. */
  declare others?: TemplateError[];

  constructor(code: string, reason: string, options?: ErrorOptions) {
    super(reason, options);
    this.code = code;
    this.reason = reason;
    // Safari and Bun give every error the line of the JavaScript that made it.
    delete (this as Partial<TemplateError>).line;
  }
}

/** Throws an error without a position. The template's `catch` adds that with `locate`. */
export function fail(code: string, reason: string): never {
  throw new TemplateError(code, reason);
}

/**
 * Gives an error the position, as `"line:column"`, that was being rendered. An error that has one already
 * comes from an included file, and gains a "reached from" line instead.
 */
export function locate(thrown: unknown, position: string, filename?: string): TemplateError {
  const error =
    thrown instanceof TemplateError ? thrown : new TemplateError("thrown", String(thrown), { cause: thrown });
  const { message, stack } = error;
  const where = `${filename ?? "template"}:${position}`;
  if (!error.line) {
    [error.line, error.column] = position.split(":").map(Number) as [number, number];
    error.filename = filename;
    error.message = `${where}: ${message} [${error.code}]`;
  } else if (!`${message}\n`.includes(`${where}\n`)) {
    error.message += `\n  reached from ${where}`;
  }
  error.stack = stack?.replace(message, () => error.message);
  return error;
}
