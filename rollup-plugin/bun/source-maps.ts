// Bun's source maps lead to the code that a plugin gave it, and ignore the map at the end of that code.

import { readFileSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve } from "node:path";
import remapping from "@jridgewell/remapping";
import { splitInlineMap, withInlineMap } from "../../src/node/inline-map.js";
import { writeWhole } from "../../src/node/write.js";
import { withSlashes } from "../ids.js";

interface Artifact extends Blob {
  /** Absolute if the build has written the file. */
  path: string;
  kind: string;
  hash: string | null;
  loader: string;
  sourcemap: Artifact | null;
}

export interface BuildResult {
  outputs: Artifact[];
}

/** Makes the maps of a finished build lead on to the templates, and to the scripts as they were written. */
export async function composeMaps({ outputs }: BuildResult): Promise<void> {
  for (const [index, artifact] of outputs.entries()) {
    const { path, kind, hash, loader, sourcemap } = artifact;
    if (kind !== "sourcemap" && !/\.[cm]?js$/.test(path)) continue;
    const text = isAbsolute(path) ? readFileSync(path, "utf8") : await artifact.text();
    const parts = kind === "sourcemap" ? { code: undefined, map: text } : splitInlineMap(text);
    const map = parts && compose(parts.map, dirname(resolve(path)));
    if (map === undefined) continue;

    const content = parts?.code === undefined ? map : withInlineMap(parts.code, map);
    if (isAbsolute(path)) {
      writeWhole(path, content);
      continue;
    }
    // An artifact in memory cannot be changed, so a blob with the same properties takes its place.
    const blob = new Blob([content], { type: artifact.type });
    const replacement = Object.assign(blob, { path, kind, hash, loader, sourcemap });
    outputs[index] = replacement;
    for (const output of outputs)
      if (output.sourcemap?.path === path) Object.defineProperty(output, "sourcemap", { value: replacement });
  }
}

/** Undefined if no source has a map of its own. */
function compose(json: string, folder: string): string | undefined {
  const outer = JSON.parse(json);
  let isChanged = false;
  const composed = remapping(outer, (_source, context) => {
    const index = context.depth === 1 ? outer.sources.indexOf(context.source) : -1;
    const inner = splitInlineMap(outer.sourcesContent?.[index] ?? "");
    const map = inner && JSON.parse(inner.map);
    // The plugin's own maps have one source, with an absolute path.
    if (map?.sources?.length !== 1 || !isAbsolute(map.sources[0] ?? "")) return null;
    isChanged = true;
    context.source = "";
    return { ...map, sources: [withSlashes(relative(folder, map.sources[0]))] };
  });
  return isChanged ? JSON.stringify({ ...outer, ...composed }) : undefined;
}
