import type { ImportDeclaration, Node, Program, TaggedTemplateExpression } from "estree";
import { isTypeOnly, nameIn, type WithOffsets } from "../../src/node/script.js";
import { findReferences, type Reference } from "./references.js";

export type Specifier = WithOffsets<ImportDeclaration["specifiers"][number]>;

export interface Site {
  node: WithOffsets<TaggedTemplateExpression>;
  /** Whether `bytes` and `stream` are out of the code's reach, and so need not be bundled. */
  isOnlyCalled: boolean;
}

export interface Findings {
  sites: Site[];
  /** Each import from the package, with the names that are still used once the templates are replaced. */
  imports: { node: WithOffsets<ImportDeclaration>; kept: Specifier[] }[];
}

export function findInline(program: Program): Findings {
  const declarations = program.body.filter(
    (node): node is WithOffsets<ImportDeclaration> =>
      node.type === "ImportDeclaration" && node.source.value === "sigilate" && !isTypeOnly(node),
  );
  const tags = declarations.flatMap(({ specifiers }) => specifiers).filter(givesTag);
  const references = findReferences(program, new Set(tags.map(({ local }) => local.name)));

  const uses: Use[] = [];
  const spent = new Set<Node>();
  for (const specifier of tags) {
    const own = references.get(specifier.local.name)?.map((reference) => asTag(reference, specifier)) ?? [];
    uses.push(...own.filter((use) => use !== undefined));
    if (!own.includes(undefined)) spent.add(specifier);
  }

  const holders = findReferences(program, new Set(uses.flatMap((use) => holderOf(use)?.name ?? [])));
  const isOnlyCalled = (use: Use) => {
    const holder = holderOf(use);
    if (holder === undefined) return isCalled(use);
    return holders.get(holder.name)?.every((other) => other.node === holder || isCalled(other)) ?? false;
  };
  return {
    sites: uses.map((use) => ({ node: use.node, isOnlyCalled: isOnlyCalled(use) })),
    imports: declarations.map((node) => ({
      node,
      kept: node.specifiers.filter((specifier) => !spent.has(specifier)) as Specifier[],
    })),
  };
}

interface Use {
  node: WithOffsets<TaggedTemplateExpression>;
  ancestors: Node[];
}

function givesTag(specifier: ImportDeclaration["specifiers"][number]): boolean {
  if (specifier.type !== "ImportSpecifier") return specifier.type === "ImportNamespaceSpecifier";
  return nameIn(specifier.imported) === "sigil" && !isTypeOnly(specifier);
}

/** The template that a reference tags, as sigil`…` or as namespace.sigil`…`. */
function asTag({ node, ancestors }: Reference, specifier: Node): Use | undefined {
  const isNamespace = specifier.type === "ImportNamespaceSpecifier";
  const [tag, parent, ...outer] = isNamespace ? ancestors : [node, ...ancestors];
  if (isNamespace && !(tag?.type === "MemberExpression" && !tag.computed && nameIn(tag.property) === "sigil"))
    return undefined;
  const isTag = parent?.type === "TaggedTemplateExpression" && parent.tag === tag;
  return isTag ? { node: parent as Use["node"], ancestors: outer } : undefined;
}

/** The variable in `const card = sigil`…``, where that stands at the top of a module and is not exported. */
function holderOf({ ancestors: [parent, , scope] }: Use) {
  const isHeld = parent?.type === "VariableDeclarator" && scope?.type === "Program";
  return isHeld && parent.id.type === "Identifier" ? parent.id : undefined;
}

function isCalled({ node, ancestors: [parent] }: { node: Node; ancestors: Node[] }): boolean {
  return parent?.type === "CallExpression" && parent.callee === node;
}
