import type { RollupLog } from "rollup";
import type { TemplateError } from "../runtime/errors/error.js";
import type { Warning } from "../src/diagnostics/problem.js";

/** A diagnostic as bundlers take it: the frame apart from the message, and columns from 0. */
export function toLog(diagnostic: Warning | TemplateError, file: string): RollupLog {
  const { code, message, frame, line, column } = diagnostic;
  return {
    code,
    message: frame ? message.replace(`\n${frame}`, "") : message,
    loc: { file, line, column: column - 1 },
    frame,
  };
}

/** A log as one text, for a tool that has no place for a frame. */
export function textOf(log: RollupLog | string): string {
  return typeof log === "string" ? log : [log.message, log.frame].filter(Boolean).join("\n");
}

/**
 * Bundlers stop at one error, so the compilation's others follow its frame. They would also head it with
 * the name of the module, though the fault may be in an included file; hence an `Error` with a fixed id.
 */
export function toError(error: TemplateError, file: string): Error & RollupLog {
  const log = toLog(error, file);
  const frame = [log.frame, ...(error.others ?? []).map(({ message }) => message)].join("\n\n");
  const result = Object.assign(new Error(log.message), log, { frame, stack: "" });
  return Object.defineProperty(result, "id", { get: () => file, set() {}, enumerable: true });
}
