import type { Node, Program } from "estree";
import type { Declaration } from "../../dialects/shared/editor/results.js";
import { nameIn, parseScript, type WithOffsets } from "../../node/script.js";

export interface ModuleExports {
  own: Declaration[];
  /** What the module passes on from others. Without `names`, it is all that they export. */
  forwarded: { specifier: string; names?: { exported: string; imported: string }[] }[];
}

type Statement = Program["body"][number];

const offsetsOf = (node: unknown) => node as WithOffsets<unknown>;

/** Throws a `SyntaxError` if the text is neither JavaScript nor TypeScript. */
export function readExports(path: string, text: string): ModuleExports {
  const { body } = parseScript(text, path);

  const declare = (
    name: string,
    id: Node,
    value: Node | null | undefined,
    statement: Statement,
  ): Declaration => {
    const { start, end } = offsetsOf(id);
    return {
      name,
      kind: /^TS(?:Interface|TypeAlias|Enum)/.test(value?.type ?? "") ? "type" : "function",
      signature: value && "params" in value ? name + parametersOf(value, text) : undefined,
      description: commentBefore(offsetsOf(statement).start, text),
      location: { path, text, span: { start, end } },
    };
  };
  const declaredBy = (statement: Statement): Declaration[] => {
    const node = (
      "declaration" in statement && statement.declaration ? statement.declaration : statement
    ) as Node;
    if (node.type === "VariableDeclaration") {
      return node.declarations.flatMap(({ id, init }) =>
        id.type === "Identifier" ? declare(id.name, id, init, statement) : [],
      );
    }
    return "id" in node && node.id?.type === "Identifier"
      ? [declare(node.id.name, node.id, node, statement)]
      : [];
  };
  const locals = body.flatMap(declaredBy);

  const exports: ModuleExports = { own: [], forwarded: [] };
  const exportLocal = (local: string, exported: string, otherwise: Declaration) => {
    const origin = importOf(local, body);
    if (origin) exports.forwarded.push({ ...origin, names: [{ exported, imported: origin.imported }] });
    else exports.own.push({ ...(locals.find(({ name }) => name === local) ?? otherwise), name: exported });
  };
  for (const node of body) {
    if (node.type === "ExportAllDeclaration" && !node.exported) {
      exports.forwarded.push({ specifier: nameIn(node.source) });
    } else if (node.type === "ExportDefaultDeclaration") {
      const value = node.declaration as Node;
      const id = ("id" in value && value.id) || value;
      exportLocal(id.type === "Identifier" ? id.name : "", "default", declare("default", id, value, node));
    } else if (node.type === "ExportNamedDeclaration") {
      exports.own.push(...declaredBy(node));
      const names = node.specifiers.map(({ exported, local }) => ({
        exported: nameIn(exported),
        imported: nameIn(local),
      }));
      if (node.source) exports.forwarded.push({ specifier: nameIn(node.source), names });
      else
        for (const { exported, imported } of names)
          exportLocal(imported, exported, declare(exported, node, null, node));
    }
  }
  return exports;
}

function importOf(local: string, body: Statement[]): { specifier: string; imported: string } | undefined {
  for (const node of body) {
    if (node.type !== "ImportDeclaration") continue;
    const name = node.specifiers.find((specifier) => specifier.local.name === local);
    if (name)
      return {
        specifier: nameIn(node.source),
        imported: "imported" in name ? nameIn(name.imported) : "default",
      };
  }
  return undefined;
}

/** A function's parameters and the type of its result, as they are written. */
function parametersOf({ params, returnType }: { params: Node[]; returnType?: Node }, text: string): string {
  const written = (node: Node) => text.slice(offsetsOf(node).start, offsetsOf(node).end).replace(/\s+/g, " ");
  return `(${params.map(written).join(", ")})${returnType ? written(returnType) : ""}`;
}

/** The text of the doc comment that ends just before an offset. */
function commentBefore(offset: number, text: string): string | undefined {
  const before = text.slice(0, offset).trimEnd();
  if (!before.endsWith("*/")) return undefined;
  const comment = before.slice(before.lastIndexOf("/*"), -2);
  if (!comment.startsWith("/**")) return undefined;
  return comment
    .slice(3)
    .replace(/^[ \t]*\* ?/gm, "")
    .replace(/^\s*@/gm, "\n@")
    .trim();
}
