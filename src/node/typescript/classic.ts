// TypeScript 5 and 6, whose compiler is a JavaScript library.

import type {
  Finding,
  RawChecker,
  RawSymbol,
  RawType,
  SyntaxNode,
  TypeScriptProgram,
} from "../../types/check/program.js";
import type { Changes, Engine, VirtualFiles } from "./engine.js";

interface RawDiagnostic {
  start?: number;
  length?: number;
  code: number;
  messageText: unknown;
}

interface RawProgram {
  getTypeChecker(): RawChecker;
  getSourceFile(path: string): SyntaxNode;
  getSourceFiles(): { fileName: string }[];
  getSyntacticDiagnostics(file: SyntaxNode): RawDiagnostic[];
  getSemanticDiagnostics(file: SyntaxNode): RawDiagnostic[];
}

interface Files {
  readFile(path: string): string | undefined;
  fileExists(path: string): boolean;
}

interface CompilerHost extends Files {
  getSourceFile(path: string, ...rest: unknown[]): SyntaxNode | undefined;
}

interface Config {
  options: object;
  fileNames: string[];
}

/** The part of the library that is used here. */
export interface ClassicLibrary {
  sys: Files;
  TypeFlags: TypeScriptProgram["typeFlags"];
  SymbolFlags: TypeScriptProgram["symbolFlags"];
  getParsedCommandLineOfConfigFile(path: string, options: undefined, host: object): Config | undefined;
  createCompilerHost(options: object): CompilerHost;
  createProgram(roots: string[], options: object, host: CompilerHost, previous?: RawProgram): RawProgram;
  flattenDiagnosticMessageText(message: unknown, newLine: string): string;
  displayPartsToString(parts: unknown): string;
}

export class ClassicEngine implements Engine {
  readonly #parsed = new Map<string, SyntaxNode | undefined>();
  readonly #files: Files;
  #config: Config | undefined;
  #program: RawProgram | undefined;

  constructor(
    private readonly ts: ClassicLibrary,
    virtual: VirtualFiles,
  ) {
    this.#files = {
      readFile: (path) => virtual.get(path) ?? ts.sys.readFile(path),
      fileExists: (path) => virtual.has(path) || ts.sys.fileExists(path),
    };
  }

  filesOf(config: string): string[] {
    return this.#readConfig(config).fileNames;
  }

  load(config: string, changes: Changes | undefined) {
    const { ts } = this;
    const changed = changes ? Object.values(changes).flat() : [config, ...this.#parsed.keys()];
    for (const path of changed) this.#parsed.delete(path);
    if (!this.#config || changed.includes(config)) this.#config = this.#readConfig(config);
    const { fileNames, options } = this.#config;
    // An earlier program would keep an import unresolved although its file has appeared.
    const previous = changes?.created.length === 0 ? this.#program : undefined;
    const program =
      previous && changed.length === 0
        ? previous
        : ts.createProgram(fileNames, options, this.#host(options), previous);
    this.#program = program;

    const checker = program.getTypeChecker();
    const convert = ({ start = 0, length = 0, code, messageText }: RawDiagnostic): Finding => {
      const messages = ts.flattenDiagnosticMessageText(messageText, "\n").split(/\n\s*/);
      return { start, end: start + length, code, messages };
    };
    return {
      checker,
      typeFlags: ts.TypeFlags,
      symbolFlags: ts.SymbolFlags,
      paths: program.getSourceFiles().map(({ fileName }) => fileName),
      syntaxErrors: (path: string) =>
        program.getSyntacticDiagnostics(program.getSourceFile(path)).map(convert),
      typeErrors: (path: string) => program.getSemanticDiagnostics(program.getSourceFile(path)).map(convert),
      syntaxOf: (path: string) => program.getSourceFile(path),
      variantsOf: (union: RawType) => (union as RawType & { types: RawType[] }).types,
      documentationOf: (symbol: RawSymbol) =>
        ts.displayPartsToString(
          (
            symbol as RawSymbol & { getDocumentationComment(checker: RawChecker): unknown }
          ).getDocumentationComment(checker),
        ),
    };
  }

  close(): void {
    this.#parsed.clear();
    this.#program = undefined;
  }

  #readConfig(path: string): Config {
    const host = { ...this.ts.sys, ...this.#files, onUnRecoverableConfigFileDiagnostic() {} };
    return this.ts.getParsedCommandLineOfConfigFile(path, undefined, host) ?? { options: {}, fileNames: [] };
  }

  #host(options: object): CompilerHost {
    const host = Object.assign(this.ts.createCompilerHost(options), this.#files);
    const parse = host.getSourceFile;
    host.getSourceFile = (path, ...rest) => {
      if (!this.#parsed.get(path)) this.#parsed.set(path, parse(path, ...rest));
      return this.#parsed.get(path);
    };
    return host;
  }
}
