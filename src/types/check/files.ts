// Writes the files that TypeScript gets for a template: its mirror, and the data types of what it includes.
// Each lies beside its template, so that imports resolve as they do there.

import type { Span } from "../../diagnostics/problem.js";
import type { MirrorContext } from "../../dialects/mirror.js";
import { MIRRORS } from "../../dialects/mirrors.js";
import type { DialectName } from "../../dialects/names.js";
import type { HostFunction, NodeOf } from "../../ir/nodes.js";
import type { TypedFile } from "../files.js";
import { dataTypesOf, rulesOf } from "../index.js";
import { offsetsOfObjects } from "../infer.js";
import { MirrorText } from "./mirror-text.js";
import type { CheckerHost } from "./program.js";

/** What the checker needs of a linked file. It may have faults, and its includes need not be linked in turn. */
export interface CheckedFile extends TypedFile {
  readonly path: string;
  readonly source: { text: string };
  readonly secured: TypedFile["secured"] & {
    language: { dialect: DialectName };
    includes: NodeOf<"include">[];
    functions: ReadonlySet<HostFunction>;
    error?: unknown;
  };
  targetOf(include: NodeOf<"include">): { file?: CheckedFile } | undefined;
}

export const hasMirror = ({ secured }: CheckedFile) => secured.language.dialect in MIRRORS;

/** A template reads a Map's entries as members. An index signature lets a mirror do so too. */
const GLOBALS = `declare global {
  interface Map<K, V> { readonly [key: string]: V }
  interface ReadonlyMap<K, V> { readonly [key: string]: V }
}`;

export class MirrorFiles {
  /** By absolute path. */
  readonly texts = new Map<string, string>();
  readonly roots: string[] = [];
  readonly #dataTypes = new Map<string, ReturnType<typeof dataTypesOf>["types"]>();

  /** `functions` is the specifier of the module that exports the option `functions`. */
  constructor(
    private readonly host: CheckerHost,
    private readonly functions: string | undefined,
  ) {}

  add(file: CheckedFile): { path: string; mirror: MirrorText } {
    const code = MIRRORS[file.secured.language.dialect]?.(file.source.text, this.#contextOf(file)) ?? "";
    const library = `import * as $$ from ${JSON.stringify(this.host.library)};\n`;
    const head = this.roots.length > 0 ? library : `/// <reference lib="es2022" />\n${library}${GLOBALS}\n`;
    const mirror = new MirrorText([head, code]);
    const path = `${this.host.absolute(file.path)}.mirror.ts`;
    this.texts.set(path, mirror.text);
    this.roots.push(path);
    return { path, mirror };
  }

  #contextOf(file: CheckedFile): MirrorContext {
    const { secured } = file;
    const includes = new Map(secured.includes.map((include) => [include.span.start, include]));
    const hosts = new Set(Array.from(secured.functions, ({ name, module }) => (module ? undefined : name)));
    const bodies = [secured, ...secured.parts.values()];
    const offsets = bodies.flatMap((body) => [...offsetsOfObjects(body)]);
    return {
      includeAt: (offset) => {
        const include = includes.get(offset);
        return include && this.#receiver(file.targetOf(include)?.file, include.part, !!secured.declared);
      },
      hostFunction: (name) => {
        if (!hosts.has(name)) return undefined;
        if (this.functions === undefined) return "$$.any";
        return `($$.any as typeof import(${JSON.stringify(this.functions)}))[${JSON.stringify(name)}]`;
      },
      printsObjects: ({ start, end }: Span) =>
        secured.error !== undefined && bodies.some(({ body, lowered }) => body === lowered)
          ? true
          : offsets.some((offset) => start <= offset && offset < end),
    };
  }

  /** An inferred type is a guess, so only a file that declares types is held to it. */
  #receiver(
    target: CheckedFile | undefined,
    part: string | undefined,
    takesInferred: boolean,
  ): string | undefined {
    const isDeclared = target?.secured.declared?.data.has(part);
    if (!target || !(isDeclared || takesInferred)) return undefined;
    const stem = `${this.host.absolute(target.path)}.data`;
    const types = this.#dataTypes.get(stem) ?? this.#addDataTypes(target, stem);
    const name = types.get(part)?.exported;
    if (name === undefined) return undefined;
    const type = `import(${JSON.stringify(`${stem}.js`)}).${name}`;
    return isDeclared ? `$$.declared<${type}>` : `$$.inferred<${[type, ...rulesOf(target)].join(", ")}>()`;
  }

  #addDataTypes(file: CheckedFile, stem: string) {
    const { printer, types, imports } = dataTypesOf(file);
    const declarations = [...types.values()].flatMap((type) => type.declarations);
    const vocabulary = printer.importFrom(this.host.library.replace(/check\/library\.js$/, "vocabulary.js"));
    this.texts.set(`${stem}.ts`, [vocabulary, ...imports, ...declarations].join("\n"));
    this.#dataTypes.set(stem, types);
    return types;
  }
}
