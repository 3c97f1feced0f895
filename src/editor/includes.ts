// The includes of a file in any dialect, as the IR has them.

import { joinPath } from "../compiler/paths.js";
import type { Span } from "../diagnostics/problem.js";
import type { Location, OutlineItem } from "../dialects/shared/editor/results.js";
import { startOf, touches } from "../dialects/shared/editor/spans.js";
import type { Snapshot } from "./snapshot.js";

interface NamedInclude {
  name: string;
  path: string;
  span: Span;
}

/** Those that name a file by a constant, in source order. */
export function includesOf(snapshot: Snapshot): NamedInclude[] {
  const includes = new Map<number, NamedInclude>();
  for (const { path: name, fromRoot, span } of snapshot.draft.file?.secured.includes ?? []) {
    if (!name || typeof name !== "string") continue;
    const path = fromRoot ? joinPath(snapshot.root, name) : snapshot.resolve(name);
    // A dialect may try several files for one name, and the first that exists is the one that is rendered.
    const known = includes.get(span.start);
    if (!known || (!snapshot.open(known.path) && snapshot.open(path)))
      includes.set(span.start, { name, path, span });
  }
  return [...includes.values()].sort((a, b) => a.span.start - b.span.start);
}

export function includedFileAt(snapshot: Snapshot, offset: number): Location | undefined {
  const include = includesOf(snapshot).findLast(({ span }) => touches(span, offset));
  const included = include && snapshot.open(include.path);
  return included && startOf(included);
}

export function outlineIncludes(snapshot: Snapshot): OutlineItem[] {
  return includesOf(snapshot).map(({ name, span }) => ({
    name,
    kind: "file",
    span,
    head: span,
    children: [],
  }));
}
