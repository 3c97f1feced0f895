import { EXTENSIONS } from "../../names.js";
import type { Document } from "../../shared/editor/document.js";
import { distinct } from "../../shared/editor/names.js";
import { completePath, isScript } from "../../shared/editor/paths.js";
import type { Completions, Declaration } from "../../shared/editor/results.js";
import { wordAround } from "../../shared/editor/spans.js";
import type { Tag } from "../ast.js";
import { keyOf } from "../lower/expressions/object.js";
import { INNER_TAGS, NAMED_TAGS } from "../parse/tags/index.js";
import { calleeOfArgument, inclusionAt } from "./components.js";
import { candidatesAt } from "./declarations.js";
import { functionsOf, importsOf, variablesAt } from "./names.js";
import { TAGS } from "./tags.js";
import { type AnyNode, type Cursor, Tree } from "./tree.js";
import { queryArguments, queryMembers, queryVariables } from "./typed.js";

/** This word is put at the cursor, so that the parser finds a name there and the tree says what kind of name. */
const PLACEHOLDER = "ǂ";

const HYPHENATED = /[\p{L}\p{M}\p{N}_-]/u;
const WITH_SIGIL = /[\p{L}\p{M}\p{N}_$@]/u;

const keywords = (...names: string[]) => names.map((name): Declaration => ({ name, kind: "keyword" }));

export function complete(document: Document, offset: number): Completions | undefined {
  const cursor = cursorWithPlaceholder(document, offset);
  const { tag, node } = cursor;
  if (tag === undefined) return undefined;
  const replacing = (items: Declaration[], character?: RegExp) => ({
    span: wordAround(document.text, offset, character),
    items: distinct(items).filter(({ name }) => name && !name.includes(PLACEHOLDER)),
  });

  if (tag.kind === "comment") return replacing([]);
  const mark = /^\{\{~?\s*([#/])[\w-]*$/.exec(document.text.slice(tag.span.start, offset))?.[1];
  if (mark) return replacing(mark === "#" ? openingTags(cursor) : endTags(document, tag));
  if (node.kind === "declaration") return completeImport(document, cursor) ?? replacing(importable(cursor));
  if (node.kind === "type") return replacing(importsOf(cursor.tree).filter(({ kind }) => kind === "type"));
  if (node.kind === "string" && "path" in tag && node === tag.path) {
    const accepts =
      tag.kind === "use"
        ? (name: string) => EXTENSIONS.get(name.replace(/^.*\./, "")) === document.dialect
        : undefined;
    return completePath(document, node.span.start + 1, offset, accepts);
  }
  if (node.kind === "skipped" || node === tag) return replacing(afterFault(cursor, tag), WITH_SIGIL);
  if (isBeingDeclared(cursor)) return replacing([]);

  const owner = cursor.path.at(-2) as AnyNode;
  const candidates = candidatesAt(cursor);
  if (node.kind === "variable" || node.kind === "shared") {
    const variables = candidates.filter(({ name }) => name[0] === node.name[0]);
    const found = replacing(variables, WITH_SIGIL);
    return node.name.startsWith("$") ? { ...found, typed: queryVariables(cursor, found.items) } : found;
  }
  if (owner.kind === "member" && node === owner.property)
    return { ...replacing(candidates), typed: queryMembers(cursor) };
  if (node.kind === "name" && owner.kind !== "call" && candidates[0]?.kind === "function") {
    const found = replacing(values(cursor));
    return { ...found, typed: queryVariables(cursor, found.items) };
  }

  const taken = takenNames(cursor);
  const free = candidates.filter(({ name }) => !taken.includes(name));
  const callee = calleeOfArgument(cursor);
  if (callee) return { ...replacing(free), typed: queryArguments(callee, taken) };
  return replacing(free, free[0]?.kind === "slot" || free[0]?.kind === "component" ? HYPHENATED : undefined);
}

function cursorWithPlaceholder(document: Document, offset: number): Cursor {
  const { text } = document;
  const cursorWith = (inserted: string) =>
    new Tree(document, text.slice(0, offset) + inserted + text.slice(offset)).cursorAt(offset);
  const cursor = cursorWith(PLACEHOLDER);
  // An unclosed tag would take in the text after it.
  return cursor.tag?.closed === false && cursor.tag.kind !== "comment"
    ? cursorWith(`${PLACEHOLDER}}}`)
    : cursor;
}

const values = (cursor: Cursor) => [
  ...variablesAt(cursor),
  ...functionsOf(cursor.tree),
  ...keywords("true", "false"),
];

/** The blocks that the cursor's tag stands in, innermost first. */
function blocksAround({ path, tag }: Cursor) {
  return path
    .filter((node) => "branches" in node)
    .filter(({ span }) => span.start !== tag?.span.start)
    .reverse();
}

function openingTags(cursor: Cursor): Declaration[] {
  const parent = blocksAround(cursor)[0]?.kind;
  const inner = [...INNER_TAGS]
    .filter(([, { parents }]) => parent && parents.includes(parent))
    .map(([name]) => name);
  const isMisplaced = (name: string) =>
    parent && (name === "define" || (name === "data" && parent !== "define"));
  const anywhere = [...NAMED_TAGS.keys()].filter((name) => !isMisplaced(name));
  return [...inner, ...anywhere].map((name) => ({ name, kind: "tag", ...TAGS.get(name) }));
}

/** The block that is still open where the tag starts. Only the text before the tag can tell. */
function endTags(document: Document, { span }: Tag): Declaration[] {
  const before = new Tree(document, document.text.slice(0, span.start) + PLACEHOLDER).cursorAt(span.start);
  return blocksAround(before)
    .slice(0, 1)
    .map(({ branches }) => ({ name: branches[0]?.tag.name ?? "", kind: "tag" }));
}

/** The parser has stopped before the cursor: it wants a keyword, or the tag has an earlier fault. */
function afterFault(cursor: Cursor, tag: Tag): Declaration[] {
  const written = cursor.tree.text.slice(tag.span.start, cursor.offset);
  if (/[$@][\p{L}\p{N}_]*$/u.test(written)) return variablesAt(cursor);
  if (tag.name === "else" && /#else\s+\w*$/.test(written)) return keywords("if");
  if (tag.name === "each" || tag.name === "await") return /\sas\s/.test(written) ? [] : keywords("as");
  return tag.name === "use" ? keywords("from", "as") : [];
}

/** Whether the cursor is on a new name, for which the existing ones are no help. */
function isBeingDeclared({ node, path, tag }: Cursor): boolean {
  const owner = path.at(-2) as AnyNode;
  if (owner.kind === "used") return node === owner.alias;
  if (owner.kind === "lambda") return node === owner.parameter;
  const declaring = [
    "part",
    "item",
    "key",
    "loop",
    "value",
    "error",
    "target",
    ...(tag?.name === "slot" ? ["slot"] : []),
  ];
  return (
    owner.kind === "open" &&
    Object.entries(owner).some(([key, value]) => value === node && declaring.includes(key))
  );
}

/** The arguments, fills or components that are given already. */
function takenNames(cursor: Cursor): string[] {
  const { path, tag, parent } = cursor;
  const owner = path.at(-2) as AnyNode;
  if (owner.kind === "argument")
    return (inclusionAt(cursor)?.args ?? []).flatMap((entry) =>
      entry.kind === "spread" ? [] : keyOf(entry),
    );
  if (tag?.kind === "use") return tag.names.map(({ part }) => part.name);
  const siblings = tag?.name === "fill" ? (parent("layout")?.branches[0].body ?? []) : [];
  return siblings.flatMap((node) => (node.kind === "fill" ? node.branches[0].tag.slot.name : []));
}

function completeImport(document: Document, { node, offset }: Cursor): Completions | undefined {
  const typed = /\bfrom\s*["']([^"']*)$/.exec(document.text.slice(node.span.start, offset))?.[1];
  if (typed === undefined) return undefined;
  const paths = completePath(document, offset - typed.length, offset, isScript);
  // Any other specifier names a package.
  return /^\.\.?\//.test(typed) ? paths : { ...paths, items: [] };
}

function importable({ tree, node, offset }: Cursor): Declaration[] {
  const specifier = /^[^{]*\}\s*from\s*["']([^"']+)/.exec(tree.text.slice(offset, node.span.end))?.[1];
  const exports = specifier ? tree.document.exportsOf(specifier) : [];
  return exports.filter(({ name }) => name !== "default");
}
