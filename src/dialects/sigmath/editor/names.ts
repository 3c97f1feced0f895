// The names that are known at a place, each with where it is declared. Completion lists them, and hover and
// "go to definition" look one up.

import { manualPage } from "../../shared/editor/manual.js";
import type { Declaration } from "../../shared/editor/results.js";
import { isWithin, touches } from "../../shared/editor/spans.js";
import type { Variable } from "../ast.js";
import { FUNCTIONS } from "../lower/functions.js";
import { dataOf } from "./data.js";
import type { AnyNode, Cursor, NodeOf, Tree } from "./tree.js";

const MANUAL = manualPage("functions");

const LOOP_MEMBERS: Declaration[] = [
  { name: "first", kind: "member", description: "Whether this is the first item." },
  { name: "last", kind: "member", description: "Whether this is the last item." },
  { name: "number", kind: "member", description: "The item's number, from 1." },
];

/** A name that occurs twice is declared by its first entry. */
export function variablesAt(cursor: Cursor): Declaration[] {
  const { tree, unit } = cursor;
  const declare = ({ name, span }: Pick<Variable, "name" | "span">, description: string): Declaration => ({
    name,
    kind: "variable",
    description,
    location: tree.locate(span),
  });
  const assigned = [
    ...tree.all("assign", unit).map(({ target }) => target),
    ...tree.all("capture", unit).map(({ branches }) => branches[0].tag.target),
  ].sort((a, b) => a.span.start - b.span.start);
  const description = unit.kind === "define" ? "An argument of this component." : "The template's data.";
  return [
    ...cursor.path.toReversed().flatMap((node) => bindingsOf(node, cursor).map((bound) => declare(...bound))),
    ...assigned.map((target) => declare(target, "A variable of the template.")),
    ...dataOf(tree, unit).map(
      (key): Declaration => ({ ...key, name: `$${key.name}`, kind: "variable", description }),
    ),
    ...tree.all("shared").map((variable) => declare(variable, "Shared data, from the render context.")),
  ].filter(({ name }) => !/^[$@]*$/.test(name));
}

/** The variables that a block or a lambda gives to the code at the cursor. */
function bindingsOf(node: AnyNode, { tree, offset }: Cursor): [Variable, string][] {
  const inBranch = (index: number, ...bound: [Variable | undefined, string][]) => {
    const branch = "branches" in node ? node.branches[index] : undefined;
    const isInBody = branch && offset >= branch.tag.span.end && touches(branch.span, offset);
    return bound.filter(
      (entry): entry is [Variable, string] => !!entry[0] && (!!isInBody || touches(entry[0].span, offset)),
    );
  };
  switch (node.kind) {
    case "lambda":
      return [[node.parameter, "An item of the list."]];
    case "each": {
      const { items, item, key, loop } = node.branches[0].tag;
      const list = `\`${tree.quote(items.span)}\``;
      return inBranch(
        0,
        [item, `An item of ${list}.`],
        [key, `The item's index or key in ${list}.`],
        [loop, "The state of the loop: `first`, `last` and `number`."],
      );
    }
    case "await": {
      const [{ tag }, rejected] = node.branches;
      return [
        ...inBranch(0, [tag.value, `The value of \`${tree.quote(tag.promise.span)}\`.`]),
        ...inBranch(1, [rejected?.tag.error, "The reason why the promise was rejected."]),
      ];
    }
    default:
      return [];
  }
}

/** The members that a file's text shows a value to have: those of `@loop`, and those that are read from it elsewhere. */
export function membersAt(cursor: Cursor, member: NodeOf<"member">): Declaration[] {
  const { tree, unit, path } = cursor;
  const object = tree.quote(member.object.span);
  const loop = path.findLast(
    (node): node is NodeOf<"each"> =>
      node.kind === "each" &&
      bindingsOf(node, cursor).some(([{ name }]) => name === /^@\w+/.exec(object)?.[0]),
  );
  if (loop?.branches[0].tag.loop?.name === object) return LOOP_MEMBERS;
  const length = member.object.span.end - member.object.span.start;
  return tree
    .all("member", unit)
    .filter((other) => other !== member && other.property.name && (!loop || isWithin(other.span, loop.span)))
    .filter(({ object: { span } }) => span.end - span.start === length && tree.quote(span) === object)
    .map(({ property }) => ({ name: property.name, kind: "member" }));
}

/** The functions and types that `#import` tags name. */
export function importsOf(tree: Tree): Declaration[] {
  return tree.all("declaration").flatMap(({ specifier, names, span }) => {
    const exported = tree.document.exportsOf(specifier);
    return names.map(
      ({ imported, local, isType }): Declaration => ({
        location: tree.locate(span),
        ...exported.find(({ name }) => name === imported),
        name: local,
        kind: isType ? "type" : "function",
      }),
    );
  });
}

/** Imported functions come first, then the host's, because each takes the place of a later one of its name. */
export function functionsOf(tree: Tree): Declaration[] {
  return [
    ...importsOf(tree).filter(({ name, kind }) => name && kind === "function"),
    ...tree.document.hostFunctions(),
    ...Array.from(FUNCTIONS.keys(), (name): Declaration => ({ name, kind: "function", ...MANUAL.get(name) })),
  ];
}
