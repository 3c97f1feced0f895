// The questions that an editor asks, in any dialect. The language server and the playground both ask them here.

import { TemplateError } from "../../runtime/errors/error.js";
import type { Edit } from "../diagnostics/edit.js";
import type { Span } from "../diagnostics/problem.js";
import { Source } from "../diagnostics/source.js";
import { EDITOR_SUPPORT } from "../dialects/editors.js";
import { dialectNamed } from "../dialects/index.js";
import type { Completions, Description, Location, OutlineItem } from "../dialects/shared/editor/results.js";
import { describeEscaping, printedSpanAt } from "./escaping.js";
import { includedFileAt, outlineIncludes } from "./includes.js";
import type { Snapshot } from "./snapshot.js";

export { type Diagnostic, diagnose } from "./diagnostics.js";
export { fixOf } from "./fixes.js";
export type { Snapshot } from "./snapshot.js";
export { Workspace } from "./workspace.js";

export interface Hover extends Description {
  span: Span;
}

const supportOf = ({ dialect }: Snapshot) => EDITOR_SUPPORT[dialect];

/** Returns undefined in the template's own text, where the editor may offer HTML instead. */
export function complete(snapshot: Snapshot, offset: number): Completions | undefined {
  return supportOf(snapshot)?.complete(snapshot, offset);
}

/**
 * Describes the name at an offset and, if it is part of a printed value, how that is escaped. `value` is what a
 * type checker says of the value there.
 */
export function hover(snapshot: Snapshot, offset: number, value?: Hover): Hover | undefined {
  const support = supportOf(snapshot);
  const reference = support?.referenceAt(snapshot, offset);
  const named = reference && { ...reference.declaration, span: reference.span };
  const isValue = !named || named.kind === "variable" || named.kind === "member";
  const subject =
    value && isValue ? { ...value, description: value.description ?? named?.description } : named;

  const printed = (support?.printingTagAt ?? printedSpanAt)(snapshot, offset);
  const escaping = printed && describeEscaping(snapshot, printed);
  const description = [subject?.description, escaping].filter(Boolean).join("\n\n");
  const { span = printed, signature } = subject ?? {};
  return span && (signature || description) ? { span, signature, description } : undefined;
}

export function definition(snapshot: Snapshot, offset: number): Location | undefined {
  const declaration = supportOf(snapshot)?.referenceAt(snapshot, offset)?.declaration;
  if (declaration && declaration.kind !== "file") return declaration.location;
  return declaration?.location ?? includedFileAt(snapshot, offset);
}

export function outline(snapshot: Snapshot): OutlineItem[] {
  const includes = () => outlineIncludes(snapshot);
  return supportOf(snapshot)?.outline(snapshot, includes) ?? includes();
}

/** A file with a syntax error is left as it is. */
export function format({ dialect, text, path }: Snapshot): Edit[] {
  try {
    return dialectNamed(dialect).format?.(new Source(text, path)) ?? [];
  } catch (error) {
    if (error instanceof TemplateError) return [];
    throw error;
  }
}

/** The text with spaces in place of the tags, so that every offset is kept. Undefined if the file is not HTML. */
export function htmlOf(snapshot: Snapshot): string | undefined {
  const { text, language } = snapshot;
  const support = supportOf(snapshot);
  if (language.escape !== "html" && !support?.isHtml) return undefined;
  const blank = (start: number, end?: number) => text.slice(start, end).replace(/[^\r\n]/g, " ");
  let html = "";
  for (const { start, end } of support?.texts?.(snapshot) ?? [{ start: 0, end: text.length }])
    html += blank(html.length, start) + text.slice(start, end);
  return html + blank(html.length);
}
