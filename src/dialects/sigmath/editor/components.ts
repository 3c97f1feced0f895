// What an include or a layout renders, and the arguments and slots that this takes.

import type { Document } from "../../shared/editor/document.js";
import type { Declaration, Location } from "../../shared/editor/results.js";
import { startOf } from "../../shared/editor/spans.js";
import type { Expression, Inclusion } from "../ast.js";
import { dataOf } from "./data.js";
import { type Cursor, type NodeOf, Tree, type Unit } from "./tree.js";

/** A file or a component, as its callers see it. */
export interface Callee extends Declaration {
  args: Declaration[];
  /** The body's slot has an empty name. */
  slots: Declaration[];
  /** Its `#data` tag. */
  data?: Location;
}

/** The include or the layout's opening tag that the cursor is in. */
export function inclusionAt({ tag }: Cursor): Inclusion | undefined {
  return tag && "args" in tag ? (tag as Inclusion) : undefined;
}

/** What the argument is for whose name the cursor is on. */
export function calleeOfArgument(cursor: Cursor): Callee | undefined {
  const { tree, node, path } = cursor;
  const [owner, inclusion] = [path.at(-2), inclusionAt(cursor)];
  const isName = owner?.kind === "argument" && node === owner.key && inclusion?.args.includes(owner);
  return isName && inclusion ? calleeOf(tree, inclusion.path) : undefined;
}

export function calleeOf(tree: Tree, path: Expression): Callee | undefined {
  if (path.kind === "name") return componentsKnownIn(tree).find(({ name }) => name === path.name);
  const document = path.kind === "string" ? openFile(tree, path) : undefined;
  if (document === undefined) return undefined;
  const name = document.path.replace(/^.*\//, "");
  if (document.dialect === tree.document.dialect) {
    const other = new Tree(document);
    return describe(other, other.root, name);
  }
  const args = document.inputs().map((name): Declaration => ({ name, kind: "argument" }));
  return {
    name,
    kind: "file",
    location: startOf(document),
    description: summarise(args, []),
    args,
    slots: [],
  };
}

export function openFile({ document }: Tree, path: Expression): Document | undefined {
  return path.kind === "string" ? document.open(document.resolve(path.value)) : undefined;
}

/** A file's own components, and those that it takes from others. */
export function componentsKnownIn(tree: Tree): Callee[] {
  const used = tree.all("use").flatMap((use) => {
    const offered = componentsOfferedTo(tree, use);
    return use.names.map(({ part, alias = part }): Callee => {
      const unknown: Callee = {
        name: "",
        kind: "component",
        location: tree.locate(alias.span),
        args: [],
        slots: [],
      };
      return { ...(offered.find(({ name }) => name === part.name) ?? unknown), name: alias.name };
    });
  });
  return [...componentsDefinedIn(tree), ...used].filter(({ name }) => name);
}

/** The components of the file that a `#use` names. */
export function componentsOfferedTo(tree: Tree, use: NodeOf<"use">): Callee[] {
  const document = openFile(tree, use.path);
  return document ? componentsDefinedIn(new Tree(document)) : [];
}

function componentsDefinedIn(tree: Tree): Callee[] {
  return tree.all("define").map((node) => describe(tree, node, node.branches[0].tag.part.name));
}

export function slotsOf(tree: Tree, unit: Unit): Declaration[] {
  return tree.all("slot", unit).map(({ branches: [{ tag }] }) => ({
    name: tag.slot?.name ?? "",
    kind: "slot",
    location: tree.locate((tag.slot ?? tag).span),
  }));
}

function describe(tree: Tree, unit: Unit, name: string): Callee {
  const args = dataOf(tree, unit);
  const slots = slotsOf(tree, unit);
  const isFile = unit.kind === "template";
  const location = isFile ? startOf(tree.document) : tree.locate(unit.branches[0].tag.part.span);
  return {
    name,
    kind: isFile ? "file" : "component",
    location,
    description: summarise(args, slots),
    args,
    slots,
    data: tree.all("data", unit).map(({ span }) => tree.locate(span))[0],
  };
}

function summarise(args: Declaration[], slots: Declaration[]): string {
  const list = (names: Declaration[]) =>
    [...new Set(names.map(({ name }) => (name ? `\`${name}\`` : "the body")))].join(", ");
  const takes = args.length > 0 ? `Arguments: ${list(args)}.` : "No arguments.";
  return slots.length > 0 ? `${takes}\n\nSlots: ${list(slots)}.` : takes;
}
