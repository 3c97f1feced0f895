import { isIdentifierName } from "../emit/estree.js";
import type { Type, TypeUse } from "./merge.js";

const VOCABULARY = [
  "AtLeast",
  "Awaitable",
  "Bytes",
  "Instant",
  "List",
  "Lookup",
  "Maybe",
  "Numeric",
  "Printable",
  "RenderArguments",
  "RenderContext",
  "Time",
] as const;
const RESERVED = "Data Given NonNullable Object ReadableStream ReadonlyArray".split(" ");

/** An object that lies deeper gets a name, and starts at the margin again. */
const MAX_INDENT = 5;

/** Writes types as TypeScript. Those that are shared or recursive get a name. */
export class TypePrinter {
  /** The words of the vocabulary that it has used, each with the name that it is imported as. */
  readonly #imports = new Map<string, string>();
  readonly #interfaces = new Map<Type, string>();
  readonly #aliases = new Map<Type, string>();
  readonly #taken = new Map<string, number>([...VOCABULARY, ...RESERVED].map((name) => [name, 1]));
  readonly #pending: (() => string)[] = [];

  /** `foreign` are the names that the template's own types use, which must keep their meaning. */
  constructor(private readonly foreign: ReadonlySet<string>) {}

  /** Returns the declaration that imports the words used so far. */
  importFrom(specifier: string): string {
    const names = Array.from(this.#imports, ([word, name]) => (name === word ? word : `${word} as ${name}`));
    return `import type { ${names.sort().join(", ")} } from ${JSON.stringify(specifier)};`;
  }

  /** Returns a free name for the type of a component's data: `TextFieldData` for `text-field`. */
  dataName(part: string): string {
    return this.unique(`${pascalCase(part)}Data`, false);
  }

  /** The declaration of a template's data, and those that it needs. */
  declare(data: Type, name = "Data"): string[] {
    const declarations = [
      data.members.size > 0
        ? `export interface ${name} ${this.#block(data, 0)}`
        : `export type ${name} = object;`,
    ];
    for (const declare of this.#pending) declarations.push(declare());
    this.#pending.length = 0;
    return declarations;
  }

  word(word: (typeof VOCABULARY)[number], argument?: string): string {
    const name = this.#imports.get(word) ?? (this.foreign.has(word) ? this.unique(word) : word);
    this.#imports.set(word, name);
    return argument === undefined ? name : `${name}<${argument}>`;
  }

  #block({ members }: Type, depth: number): string {
    const indent = "  ".repeat(depth);
    const lines = Array.from(members, ([key, { type, required }]) => {
      const name = isIdentifierName(key) ? key : JSON.stringify(key);
      return `${indent}  ${name}${required ? "" : "?"}: ${this.#value(type, !required, depth + 1)};\n`;
    });
    return `{\n${lines.join("")}${indent}}`;
  }

  #item(use: TypeUse | undefined, depth: number): string {
    return use ? this.#value(use.type, use.tested && !use.required, depth) : "unknown";
  }

  #value(type: Type, mayBeMissing: boolean, depth: number): string {
    const branches = type.positions.length + Number(!!type.item) + Number(!!type.awaited);
    const text =
      type.references > 1 && branches > 1
        ? this.#named(type, this.#aliases, (name) => `type ${name} = ${this.#union(type, 0)};`)
        : this.#union(type, depth);
    if (text === "unknown") return text;
    if (text !== this.#imports.get("Printable")) return mayBeMissing ? this.word("Maybe", text) : text;
    return type.roles.has("present") && !mayBeMissing ? `NonNullable<${text}>` : text;
  }

  #union(type: Type, depth: number): string {
    if (type.awaited) return this.word("Awaitable", this.#item(type.awaited, depth));
    const parts = this.#structure(type, depth);
    const scalar = this.#scalar(type);
    if (parts.length === 0 && scalar) return scalar;
    if (parts.length === 0) {
      if (type.roles.has("object")) return "object";
      if (!type.roles.has("sized")) return "unknown";
      return `string | number | ${this.word("List", "unknown")}`;
    }
    // No value is both printed and looped over, so a template that does both takes either.
    return scalar && !hasRequiredMember(type) ? `${scalar} | ${parts.join(" & ")}` : parts.join(" & ");
  }

  #scalar(type: Type): string | undefined {
    const { roles } = type;
    if (hasRequiredMember(type)) return undefined;
    if (roles.has("number")) return this.word("Numeric");
    if (roles.has("number or time")) return `${this.word("Numeric")} | ${this.word("Instant")}`;
    if (roles.has("time")) return this.word("Time");
    if (roles.has("text")) return this.word("Printable");
    return roles.has("number in a case") ? this.word("Numeric") : undefined;
  }

  #structure(type: Type, depth: number): string[] {
    const { roles, members, positions, item } = type;
    const isList = roles.has("list");
    if (isList && members.size === 1 && members.has("length")) {
      const text = this.#item(item, depth);
      return [/^\w+$|^\{.*\}$/s.test(text) ? `readonly ${text}[]` : `ReadonlyArray<${text}>`];
    }
    const parts: string[] = [];
    if (item || isList) parts.push(this.word(isList ? "List" : "Lookup", this.#item(item, depth)));
    if (positions.length > 0) {
      const items = new Set(positions.map((position) => this.#item(position, depth)));
      parts.push(this.word("Lookup", items.has("unknown") ? "unknown" : [...items].join(" | ")));
    }
    if (members.size === 0) return parts;
    const object =
      type.references > 1 || depth > MAX_INDENT
        ? this.#named(type, this.#interfaces, (name) => `interface ${name} ${this.#block(type, 0)}`)
        : this.#block(type, depth);
    return [...parts, object];
  }

  #named(type: Type, names: Map<Type, string>, declare: (name: string) => string): string {
    const known = names.get(type);
    if (known) return known;
    const name = this.unique(pascalCase(type.name));
    names.set(type, name);
    this.#pending.push(() => `export ${declare(name)}`);
    return name;
  }

  unique(stem: string, avoidsForeign = true): string {
    const isTaken = (name: string) => this.#taken.has(name) || (avoidsForeign && this.foreign.has(name));
    let name = stem;
    for (let count = this.#taken.get(stem) ?? 0; isTaken(name); name = `${stem}${count}`) {
      this.#taken.set(stem, ++count);
    }
    this.#taken.set(name, 1);
    return name;
  }
}

function pascalCase(name: string): string {
  const words = name.match(/[a-z][a-z\d]*/gi) ?? ["value"];
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}

export function hasRequiredMember({ members }: Type): boolean {
  for (const { required } of members.values()) if (required) return true;
  return false;
}
