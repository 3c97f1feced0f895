import type { Compilation } from "../compiler/compilation.js";
import { dialectOfFile, type Language, languageOf } from "../compiler/language.js";
import type { Draft } from "../compiler/linker.js";
import { folderOf, isAbsolute, joinPath } from "../compiler/paths.js";
import { dialectNamed } from "../dialects/index.js";
import type { DialectName } from "../dialects/names.js";
import type { Document, FolderEntry } from "../dialects/shared/editor/document.js";
import type { Declaration } from "../dialects/shared/editor/results.js";
import type { Node } from "../ir/nodes.js";
import { dataKeys } from "../ir/usage.js";
import { walk } from "../ir/walk.js";
import type { Workspace } from "./workspace.js";

/** One text of a file, and what the compiler makes of it. Make a new one for each question. */
export class Snapshot implements Document {
  /** The text as the compiler reads it from disk. Every offset counts in this. */
  readonly text: string;
  readonly language: Language;
  readonly root: string;
  readonly compilation: Compilation;
  #draft: Draft | undefined;

  constructor(
    readonly workspace: Workspace,
    readonly path: string,
    text: string,
    fallback?: DialectName,
  ) {
    const { compiler, host, options } = workspace;
    const dialect = options.dialect ?? dialectOfFile(path) ?? fallback;
    this.language = languageOf(path, { dialect, escape: options.escape });
    this.text = asCompiled(text, this.dialect);
    this.root = options.root ?? folderOf(path);
    // Listing the root would make each edit as slow as the project is large, so computed names find no files.
    const files = { read: host.read.bind(host), resolve: host.resolve?.bind(host), list: () => [] };
    this.compilation = compiler.start(files, options.functionNames);
  }

  get dialect(): DialectName {
    return this.language.dialect;
  }

  get draft(): Draft {
    const entry = { filename: this.path, text: this.text, root: this.root, language: this.language };
    this.#draft ??= this.compilation.linker(entry).linkDraft(entry);
    return this.#draft;
  }

  /** Visits the IR of the file and of its components, before or after escaping. */
  walk(stage: "lowered" | "body", visit: (node: Node) => void): void {
    const secured = this.draft.file?.secured;
    for (const part of secured ? [secured, ...secured.parts.values()] : []) walk(part[stage], visit);
  }

  resolve(name: string): string {
    const found = this.compilation.resolve(name, this.path);
    return typeof found === "string" ? found : this.#beside(name);
  }

  open(path: string): Snapshot | undefined {
    try {
      const text = this.compilation.read(path, this.root);
      return text === undefined ? undefined : this.workspace.open(path, text);
    } catch {
      return undefined;
    }
  }

  entries(folder: string): FolderEntry[] {
    return this.workspace.host.entries(this.#beside(folder));
  }

  exportsOf(specifier: string): Declaration[] {
    return this.workspace.host.modules?.exportsOf(specifier, this.path) ?? [];
  }

  hostFunctions(): Declaration[] {
    const { functionNames = [], functionsModule } = this.workspace.options;
    const exported = functionsModule ? this.exportsOf(functionsModule) : [];
    return functionNames.map((name) => ({
      ...exported.find((one) => one.name === name),
      name,
      kind: "function",
    }));
  }

  inputs(): string[] {
    const secured = this.draft.file?.secured;
    return secured?.inputs ?? [...(dataKeys(secured?.lowered ?? []) ?? [])];
  }

  #beside(name: string): string {
    return isAbsolute(name) ? name : joinPath(folderOf(this.path), name);
  }
}

/** Drops what only says how a file is saved: a byte order mark and, in some dialects, the kind of line end. */
export function asCompiled(text: string, dialect: DialectName | undefined): string {
  const unmarked = text.replace(/^\ufeff/, "");
  return dialect && dialectNamed(dialect).normalizesLineEnds ? unmarked.replace(/\r\n?/g, "\n") : unmarked;
}
