// Tells a module's functions from its constants by its text alone.

import { extractAssignedNames } from "@rollup/pluginutils";
import type { Node, Program } from "estree";
import { isTypeOnly, nameIn } from "../src/node/script.js";

interface Modules {
  parse(file: string): Program;
  locate(specifier: string, importer: string): Promise<string>;
}

/** An expression or declaration, a name in another module, or undefined where the text does not tell. */
type Value = Node | { type: "import"; specifier: string; name: string } | undefined;

const NEVER_FUNCTION =
  /^(?:(?:Template)?Literal|(?:Array|Object|Unary|Binary|Update)Expression|TSEnumDeclaration|ExportAllDeclaration|ImportNamespaceSpecifier)$/;

const TYPE_WRAPPER = /^TS(?:As|Satisfies|NonNull)Expression$|^TSTypeAssertion$/;

/** The globals whose results are data, as in `Number(text)` or `new Intl.Collator()`. */
const DATA_SOURCE =
  /^(?:String|Number|Boolean|BigInt|Symbol|Array|Date|RegExp|Map|Set|URL|Intl|JSON|Math|parseInt|parseFloat)$/;

/** Each named export of a module, and whether it may be a function. */
export async function exportsOf(
  file: string,
  modules: Modules,
  importers: string[] = [],
): Promise<Map<string, boolean>> {
  const result = new Map<string, boolean>();
  if (importers.includes(file)) return result;
  const { locals, exported, passedOn } = bindingsOf(modules.parse(file));
  const follow = async (specifier: string) =>
    exportsOf(await modules.locate(specifier, file), modules, [...importers, file]);

  const followed = new Map<string, Map<string, boolean> | undefined>();
  async function mayBeFunction(value: Value, seen: string[] = []): Promise<boolean> {
    if (value?.type === "import") {
      // The bundler reports a module that is missing, and may know a syntax that this parser does not.
      if (!followed.has(value.specifier))
        followed.set(value.specifier, await follow(value.specifier).catch(() => undefined));
      return followed.get(value.specifier)?.get(value.name) ?? true;
    }
    if (value === undefined) return true;
    if (value.type === "Identifier") {
      const { name } = value;
      if (!locals.has(name)) return !/^(?:undefined|NaN|Infinity)$/.test(name);
      return seen.includes(name) || mayBeFunction(locals.get(name), [...seen, name]);
    }
    if (value.type === "LogicalExpression") return mayBeFunction(value.right, seen);
    if (value.type === "ConditionalExpression")
      return (await mayBeFunction(value.consequent, seen)) || mayBeFunction(value.alternate, seen);
    const inner = unwrap(value);
    return inner ? mayBeFunction(inner, seen) : !isData(value);
  }

  for (const specifier of passedOn) for (const entry of await follow(specifier)) result.set(...entry);
  for (const [name, value] of exported) result.set(name, await mayBeFunction(value));
  result.delete("default");
  return result;
}

function bindingsOf({ body }: Program) {
  const locals = new Map<string, Value>();
  const exported = new Map<string, Value>();
  const passedOn: string[] = [];
  const imported = (source: Node, name: Node): Value => ({
    type: "import",
    specifier: nameIn(source),
    name: nameIn(name),
  });

  for (const node of body.filter((statement) => !isTypeOnly(statement))) {
    if (node.type === "ImportDeclaration") {
      for (const each of node.specifiers)
        locals.set(
          each.local.name,
          each.type === "ImportSpecifier" ? imported(node.source, each.imported) : each,
        );
    } else if (node.type === "ExportAllDeclaration") {
      if (node.exported) exported.set(nameIn(node.exported), node);
      else passedOn.push(nameIn(node.source));
    } else if (node.type === "ExportNamedDeclaration") {
      for (const [name, value] of declaredBy(node.declaration)) {
        locals.set(name, value);
        exported.set(name, value);
      }
      for (const each of node.specifiers.filter((specifier) => !isTypeOnly(specifier)))
        exported.set(nameIn(each.exported), node.source ? imported(node.source, each.local) : each.local);
    } else {
      for (const [name, value] of declaredBy(node)) locals.set(name, value);
    }
  }
  return { locals, exported, passedOn };
}

function declaredBy(node: Node | null | undefined): [string, Value][] {
  if (node?.type === "VariableDeclaration") {
    return node.declarations.flatMap(({ id, init }) => {
      // `let format = null` waits for its function.
      const isPlaceholder =
        node.kind !== "const" && (!init || (/^(?:null|undefined)$/.test(nameIn(init)) && isSimple(init)));
      const value = id.type === "Identifier" && !isPlaceholder ? (init ?? undefined) : undefined;
      return extractAssignedNames(id).map((name): [string, Value] => [name, value]);
    });
  }
  const isNamed = /^(?:Function|Class|TSEnum)Declaration$/.test(node?.type ?? "");
  return node && isNamed ? [[nameIn((node as { id: Node }).id), node]] : [];
}

const isSimple = ({ type }: Node) => type === "Literal" || type === "Identifier";

/** The value inside `value as const` or `Object.freeze(value)`. */
function unwrap(node: Node): Node | undefined {
  if (TYPE_WRAPPER.test(node.type)) return (node as { expression: Node }).expression;
  return node.type === "CallExpression" && pathOf(node.callee) === "Object.freeze"
    ? node.arguments[0]
    : undefined;
}

function isData(node: Node): boolean {
  if (node.type === "MemberExpression")
    return /^(?:process|import\.meta)\.env\.|^Math\.[A-Z]/.test(pathOf(node));
  if (node.type !== "CallExpression" && node.type !== "NewExpression") return NEVER_FUNCTION.test(node.type);
  const [owner = "", ...members] = pathOf(node.callee).split(".");
  return DATA_SOURCE.test(owner) && !members.includes("bind");
}

/** "a.b.c" for that expression. Any other part is left empty. */
function pathOf(node: Node): string {
  if (node.type === "MemberExpression") return `${pathOf(node.object)}.${pathOf(node.property)}`;
  if (node.type === "MetaProperty") return `${node.meta.name}.${node.property.name}`;
  return node.type === "Identifier" ? node.name : "";
}
