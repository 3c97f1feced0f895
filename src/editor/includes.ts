// The includes of a file in any dialect, as the IR has them.

import { joinPath } from "../compiler/paths.js";
import { searchPaths } from "../compiler/search.js";
import type { Span } from "../diagnostics/problem.js";
import type { Location, OutlineItem } from "../dialects/shared/editor/results.js";
import { startOf, touches } from "../dialects/shared/editor/spans.js";
import type { Snapshot } from "./snapshot.js";

interface NamedInclude {
  name: string;
  span: Span;
  included: Snapshot | undefined;
}

/** Those that name a file by a constant, in source order. */
export function includesOf(snapshot: Snapshot): NamedInclude[] {
  const { file } = snapshot.draft;
  if (file === undefined) return [];
  const includes = new Map<number, NamedInclude>();
  for (const { path: name, fromRoot, endings, span } of file.secured.includes) {
    if (!name || typeof name !== "string") continue;
    const paths = endings
      ? searchPaths(file, name, endings)
      : [fromRoot ? joinPath(snapshot.root, name) : snapshot.resolve(name)];
    // A dialect may try several files for one name, and the first that exists is the one that is rendered.
    const known = includes.get(span.start);
    const included = firstOf(snapshot, paths);
    if (!known || (included && !known.included)) includes.set(span.start, { name, span, included });
  }
  return [...includes.values()].sort((a, b) => a.span.start - b.span.start);
}

export function includedFileAt(snapshot: Snapshot, offset: number): Location | undefined {
  const included = includesOf(snapshot).findLast(({ span }) => touches(span, offset))?.included;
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

function firstOf(snapshot: Snapshot, paths: string[]): Snapshot | undefined {
  return paths.reduce<Snapshot | undefined>((first, path) => first ?? snapshot.open(path), undefined);
}
