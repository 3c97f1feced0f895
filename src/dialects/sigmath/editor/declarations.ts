import type { Declaration, Reference } from "../../shared/editor/results.js";
import { startOf, touches, wordAround } from "../../shared/editor/spans.js";
import {
  calleeOf,
  calleeOfArgument,
  componentsKnownIn,
  componentsOfferedTo,
  inclusionAt,
  openFile,
  slotsOf,
} from "./components.js";
import { functionsOf, importsOf, membersAt, variablesAt } from "./names.js";
import { nameSpanOf, TAGS } from "./tags.js";
import type { AnyNode, Cursor } from "./tree.js";

/** The names that may stand in place of the name at the cursor. */
export function candidatesAt(cursor: Cursor): Declaration[] {
  const { tree, node, path, tag, parent } = cursor;
  const owner = path.at(-2) as AnyNode;
  const inclusion = inclusionAt(cursor);
  if (node.kind === "variable" || node.kind === "shared") return variablesAt(cursor);
  if (node.kind === "string") return isSlotName(cursor) ? slotsOf(tree, cursor.unit) : [];
  if (node.kind !== "name") return [];
  if (node === inclusion?.path) return componentsKnownIn(tree);

  if (owner.kind === "member" && node === owner.property) return membersAt(cursor, owner);
  if (owner.kind === "argument" && node === owner.key) return calleeOfArgument(cursor)?.args ?? [];
  if (owner.kind === "used" && tag?.kind === "use")
    return node === owner.part ? componentsOfferedTo(tree, tag) : componentsKnownIn(tree);
  if (owner.kind === "open" && owner.name === "define") return componentsKnownIn(tree);
  if (owner.kind === "open" && owner.name === "slot") return slotsOf(tree, cursor.unit);
  if (owner.kind === "open" && owner.name === "fill") {
    const layout = parent("layout")?.branches[0].tag;
    return (layout && calleeOf(tree, layout.path)?.slots) ?? [];
  }
  return functionsOf(tree);
}

function isSlotName({ path }: Cursor): boolean {
  const owner = path.at(-2);
  return owner?.kind === "call" && owner.callee.name === "filled";
}

export function referenceAt(cursor: Cursor): Reference | undefined {
  const { tree, node, tag, offset } = cursor;
  if (tag === undefined) return undefined;
  const span = nameSpanOf(tag, tree.text);
  if (span && touches(span, offset))
    return { span, declaration: { name: tag.name, kind: "tag", ...TAGS.get(tag.name) } };
  const declaration = declarationOf(cursor);
  return declaration && { span: node.span, declaration };
}

/** What the name or the path at the cursor stands for. */
function declarationOf(cursor: Cursor): Declaration | undefined {
  const { tree, node, tag, offset } = cursor;
  if (tag && "path" in tag && node === tag.path && node.kind === "string") {
    if (inclusionAt(cursor)) return calleeOf(tree, node);
    const file = openFile(tree, node);
    return file && { name: node.value, kind: "file", location: startOf(file) };
  }
  const word = tree.quote(wordAround(tree.text, offset, /[\p{L}\p{N}_$]/u));
  if (node.kind === "type") return importsOf(tree).find(({ name }) => name === word);
  if (node.kind === "declaration") {
    // Anywhere else in the tag, such as in the specifier, the first name leads to the module.
    const { local } =
      node.names.find((name) => name.local === word || name.imported === word) ?? node.names[0] ?? {};
    return importsOf(tree).find(({ name }) => name === local);
  }
  const written = node.kind === "string" ? node.value : "name" in node ? node.name : undefined;
  return candidatesAt(cursor).find(({ name }) => name === written);
}
