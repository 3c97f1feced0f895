import type { Document } from "./document.js";
import type { Completions, Declaration } from "./results.js";
import { wordAround } from "./spans.js";

export const isScript = (name: string) => /\.[cm]?[jt]sx?$/i.test(name);

/** Completes the last step of a path that is written from `start`. `accepts` chooses among the files. */
export function completePath(
  document: Document,
  start: number,
  offset: number,
  accepts: (name: string) => boolean = () => true,
): Completions {
  const { text, path } = document;
  const folder = text.slice(start, offset).replace(/[^/]*$/, "");
  const isItself = (name: string) => path.endsWith(name) && document.resolve(folder + name) === path;
  const items = document
    .entries(folder)
    .filter(({ name, isFolder }) => isFolder || (accepts(name) && !isItself(name)))
    .map(({ name, isFolder }): Declaration => ({ name, kind: isFolder ? "folder" : "file" }));
  const { end } = wordAround(text, offset, /[^\s/"'{}|<>]/);
  return { span: { start: start + folder.length, end }, items };
}
