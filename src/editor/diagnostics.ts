import { TemplateError } from "../../runtime/errors/error.js";
import type { LinkedFile } from "../compiler/linked-file.js";
import { precompileFile } from "../compiler/module.js";
import { folderOf, relativePath } from "../compiler/paths.js";
import { moduleNotFound } from "../diagnostics/catalogue/files.js";
import { markedWidth } from "../diagnostics/frame.js";
import type { Problem, Span, Warning } from "../diagnostics/problem.js";
import { Source } from "../diagnostics/source.js";
import { includesOf } from "./includes.js";
import type { Snapshot } from "./snapshot.js";

export interface Diagnostic extends Problem {
  severity: "error" | "warning";
  span: Span;
  /** The whole text, as the command prints it. */
  message: string;
  /** Where the fault itself is, if `span` is only the include that leads to it. */
  origin?: { path: string; line: number; column: number };
}

/** The errors and warnings of a file. The first error in a file that it includes is shown at the include. */
export function diagnose(snapshot: Snapshot): Diagnostic[] {
  const { path, draft } = snapshot;
  const source = draft.file?.source ?? new Source(snapshot.text);
  const error = draft.error ?? (draft.file && generate(draft.file));
  const errors = error ? [error, ...(error.others ?? [])] : [];
  warnOfMissingModules(snapshot);

  const isOwn = ({ filename = path }: TemplateError) => filename === path;
  const others = errors.filter((one) => !isOwn(one));
  return [
    ...errors.filter(isOwn).map((own) => toDiagnostic("error", own, source)),
    ...(others.length > 0 ? atIncludes(snapshot, others) : []),
    ...source.warnings.map((warning) => toDiagnostic("warning", warning, source)),
  ];
}

/** Some faults show only while code is generated. */
function generate(file: LinkedFile): TemplateError | undefined {
  try {
    return void precompileFile(file, { functions: "" });
  } catch (error) {
    if (error instanceof TemplateError) return error;
    throw error;
  }
}

function warnOfMissingModules({ draft: { file }, workspace, path }: Snapshot): void {
  for (const { module } of file?.secured.functions ?? []) {
    if (module && workspace.host.modules?.isMissing(module.specifier, path))
      file?.source.warn(module.span, moduleNotFound(module.specifier));
  }
}

export function toDiagnostic(
  severity: Diagnostic["severity"],
  { code, reason, hint, message, line, column, frame }: TemplateError | Warning,
  source: Source,
): Diagnostic {
  const start = source.offset(line, column);
  const span = { start, end: Math.min(start + markedWidth(frame), source.text.length) };
  return { severity, span, code, reason, hint, message };
}

function atIncludes(snapshot: Snapshot, errors: TemplateError[]): Diagnostic[] {
  const includes = includesOf(snapshot);
  const firsts = errors.filter(
    (error) => error === errors.find(({ filename }) => filename === error.filename),
  );
  return firsts.map(({ code, reason, message, filename: path = "", line, column }) => ({
    severity: "error",
    span: includes.find(({ included }) => included?.path === path)?.span ?? { start: 0, end: 0 },
    code,
    reason: `${relativePath(folderOf(snapshot.path), path)}:${line}:${column}: ${reason}`,
    message,
    origin: { path, line, column },
  }));
}
