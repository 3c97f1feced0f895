import { Graph } from "./graph.js";
import type { LinkedFile } from "./linked-file.js";

/** Sets `height` and `needsRoot`. `files` are in the order in which they were found. */
export function measure(files: LinkedFile[], isUntrusted: boolean): void {
  const includers = new Graph<LinkedFile>();
  const needingRoot: LinkedFile[] = [];
  for (const file of files) {
    const searchesRoot = !file.linker.compilation.host.searchFolders;
    file.needsRoot =
      isUntrusted ||
      file.secured.includes.some(
        ({ path, fromRoot, endings }) => fromRoot || (endings && searchesRoot) || typeof path !== "string",
      );
  }
  for (const file of files.toReversed()) {
    if (file.needsRoot) needingRoot.push(file);
    for (const { file: included } of file.targets) {
      if (included === undefined) continue;
      file.height = Math.max(file.height, included.height + 1);
      includers.add(included, file);
      if (included.needsRoot) needingRoot.push(file);
    }
  }
  for (const file of includers.reach(needingRoot)) file.needsRoot = true;
}
