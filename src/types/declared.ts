// Writes the types that a template declares itself. Their text is copied, and only searched for names and paths.

import type { DeclaredTypes, TypeImport } from "../ir/declared.js";

const WORD = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;
const INLINE_IMPORT = /(?<=\bimport\(\s{0,200})(["'])(.*?)\1/g;

export type MoveSpecifier = (specifier: string) => string;

/** Every word in the declared types. No name that the declarations make up may hide one of them. */
export function wordsOf(declared: DeclaredTypes | undefined): Set<string> {
  return new Set([...(declared?.data.values() ?? [])].flatMap((type) => type.match(WORD) ?? []));
}

export function printImport({ specifier, imported, local }: TypeImport, move: MoveSpecifier): string {
  const named = imported === local ? `{ ${local} }` : `{ ${imported} as ${local} }`;
  return `import type ${imported === "*" ? `* as ${local}` : named} from ${JSON.stringify(move(specifier))};`;
}

export function printDeclared(type: string, move: MoveSpecifier): string {
  const text = type.replace(INLINE_IMPORT, (_, _quote, specifier) => JSON.stringify(move(specifier)));
  // A comment on the last line must not take in what follows.
  return text.replace(/\r\n?/g, "\n") + (text.slice(text.lastIndexOf("\n") + 1).includes("//") ? "\n" : "");
}
