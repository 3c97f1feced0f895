// What a file or a component says about its data. This needs no TypeScript, so it sees only the outermost keys.

import type { Span } from "../../../diagnostics/problem.js";
import type { Declaration } from "../../shared/editor/results.js";
import type { Tree, Unit } from "./tree.js";

/** A comment, a string, an arrow, a key with its colon, a bracket or a separator. */
const TOKEN =
  /\/\/.*|\/\*[\s\S]*?\*\/|"[^"\n]*"|'[^'\n]*'|`[^`]*`|=>|(?:readonly\s+)?(?<![\p{ID_Continue}$])(?<key>[\p{ID_Start}_]\p{ID_Continue}*)\??\s*:|[(){}[\]<>;,]/dgu;

/** The keys that `#data` writes out come first, and then those that are read. Each name is without its `$`. */
export function dataOf(tree: Tree, unit: Unit): Declaration[] {
  const read = tree
    .all("variable", unit)
    .filter(({ name }) => /^\$./.test(name))
    .map(
      ({ name, span }): Declaration => ({
        name: name.slice(1),
        kind: "argument",
        location: tree.locate(span),
      }),
    );
  return [...tree.all("type", unit).flatMap(({ span }) => keysIn(tree, span)), ...read];
}

function keysIn(tree: Tree, { start, end }: Span): Declaration[] {
  const keys: Declaration[] = [];
  const open: string[] = [];
  let last: { name: string; span: Span } | undefined;
  const finish = (at: number) => {
    if (last === undefined) return;
    const signature = tree.quote({ start: last.span.start, end: at }).trim();
    keys.push({ name: last.name, kind: "argument", signature, location: tree.locate(last.span) });
    last = undefined;
  };
  for (const { 0: token, index, groups, indices } of tree.text.slice(start, end).matchAll(TOKEN)) {
    const isOutermost = open.length === 1 && open[0] === "{";
    if (isOutermost && (groups?.key || /^[;,}/]/.test(token))) finish(start + index);
    if (/^[({[<]$/.test(token)) open.push(token);
    else if (/^[)}\]>]$/.test(token)) open.pop();
    else if (isOutermost && groups?.key) {
      const [from = 0, to = 0] = indices?.groups?.key ?? [];
      last = { name: groups.key, span: { start: start + from, end: start + to } };
    }
  }
  finish(end);
  return keys;
}
