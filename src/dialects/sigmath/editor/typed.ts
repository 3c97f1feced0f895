// Where a type checker can be asked for completions, and how its members join those that the text shows.

import type { Declaration, MemberQuery } from "../../shared/editor/results.js";
import type { Callee } from "./components.js";
import type { Cursor } from "./tree.js";

const sigilOf = (name: string) => /^[$@]*/.exec(name)?.[0];

/** A key such as "data-id" can only be read with brackets. */
const isWritable = ({ name }: Declaration) => /^\$*[\p{L}_][\p{L}\p{M}\p{N}_]*$/u.test(name);

export function queryMembers({ tree, offset }: Cursor): MemberQuery {
  return {
    path: tree.document.path,
    text: tree.text,
    offset,
    merge: (members) => members.filter(isWritable),
  };
}

/** A declared type says which variables there are, so those that are only read give way. */
export function queryVariables({ tree, node, offset }: Cursor, items: Declaration[]): MemberQuery {
  const sigil = node.kind === "name" ? "$" : "";
  return {
    path: tree.document.path,
    text: tree.text.slice(0, node.span.start) + sigil + tree.text.slice(node.span.start),
    offset: offset + sigil.length,
    merge(members) {
      const variables = members
        .filter(isWritable)
        .map((member): Declaration => ({ ...member, kind: "variable" }));
      const declared = sigilOf(members[0]?.name ?? "");
      return [...variables, ...items.filter(({ name }) => sigilOf(name) !== declared)];
    },
  };
}

/** The arguments of a file or a component are the variables that could be read right after its `#data`. */
export function queryArguments({ data }: Callee, taken: string[]): MemberQuery | undefined {
  if (data === undefined) return undefined;
  const before = `${data.text.slice(0, data.span.end)}{{ $`;
  return {
    path: data.path,
    text: `${before}name }}${data.text.slice(data.span.end)}`,
    offset: before.length,
    merge: (members) =>
      members
        .filter(isWritable)
        .map(
          ({ name, signature, description }): Declaration => ({
            name: name.slice(1),
            kind: "argument",
            signature: signature?.slice(1),
            description,
          }),
        )
        .filter(({ name }) => !taken.includes(name)),
  };
}
