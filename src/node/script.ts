import { tsPlugin } from "@sveltejs/acorn-typescript";
import { Parser } from "acorn";
import type { Node, Program } from "estree";

/** A node with its offsets in the script, as acorn makes it. */
export type WithOffsets<Kind = Node> = Kind & { start: number; end: number };

/** Parses JavaScript or TypeScript. Only in a .ts file is `<T>value` a cast rather than JSX. */
export function parseScript(code: string, file: string): Program {
  const plugin = tsPlugin({ jsx: !/\.[cm]?ts$/i.test(file) });
  const options = { ecmaVersion: "latest", sourceType: "module", locations: true } as const;
  return Parser.extend(plugin).parse(code, options) as unknown as Program;
}

/** Whether an import or export, or one name in it, is TypeScript's and gone when the code runs. */
export function isTypeOnly(node: object): boolean {
  const { importKind, exportKind } = node as Record<string, unknown>;
  return importKind === "type" || exportKind === "type";
}

/** The name of an import or export, which may be written as a string. */
export function nameIn(node: Node): string {
  return node.type === "Identifier" ? node.name : String((node as { value?: unknown }).value);
}
