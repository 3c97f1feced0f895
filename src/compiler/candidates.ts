// Finds the files that a computed name may mean, for drivers that must know them before a render.

import type { ComputedPath } from "../ir/nodes.js";
import type { Linker } from "./linker.js";
import { isInside } from "./paths.js";

/**
 * Returns undefined if the host cannot list files. `isTemplate` decides where the name leaves even the
 * extension open.
 */
export function candidatesFor(
  { pattern }: ComputedPath,
  { compilation, root }: Linker,
  isTemplate: (path: string) => boolean = () => true,
): string[] | undefined {
  const hasExtension = /\.\w+$/.test(pattern.at(-1) ?? "");
  return compilation
    .list(root)
    ?.filter((path) => mayMean(pattern, path) && isInside(root, path) && (hasExtension || isTemplate(path)));
}

/** Whether a path holds a computed name's constant parts in order. Folders are left to the lookup itself. */
function mayMean(pattern: string[], path: string): boolean {
  let from = 0;
  for (const part of pattern.flatMap((text) => text.split(/(?:^|\/)\.{1,2}(?=\/)/))) {
    const piece = part.replace(/^\/+/, "");
    from = path.indexOf(piece, from);
    if (from < 0) return false;
    from += piece.length;
  }
  return path.endsWith(pattern.at(-1)?.replace(/^.*\//s, "") ?? "");
}
